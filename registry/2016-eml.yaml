id: jrid:2016
name: EML (Ecological Metadata Language)
description: >-
  The description of an ecological data set, as research networks and Darwin Core archives hold it.
category: research
extensions: [xml, eml]
versionAt: { NAMESPACE: null }
links:
  spec: https://eml.ecoinformatics.org/
markers:
  - { ROOT: eml, NAMESPACE: { CONTAINS: "ecoinformatics.org/eml-" } }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <eml:eml xmlns:eml="https://eml.ecoinformatics.org/eml-2.2.0" packageId="clay.1" system="local">
      <dataset><title>Clay pits</title></dataset>
    </eml:eml>
  - |
    <eml:eml xmlns:eml="eml://ecoinformatics.org/eml-2.1.1"><dataset/></eml:eml>
nearMisses:
  - |
    <EML xmlns="urn:oasis:names:tc:evs:schema:eml" Id="510"><Count/></EML>
