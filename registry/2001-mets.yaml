id: jrid:2001
name: METS (Metadata Encoding and Transmission Standard)
description: >-
  The inventory of a digital object: its files, their structure and the metadata that describes
  them. Digitisation workflows and preservation systems write it.
category: heritage
extensions: [xml, mets]
mime: [application/mets+xml]
links:
  spec: https://www.loc.gov/standards/mets/
markers:
  - { ROOT: mets, NAMESPACE: { STARTSWITH: "http://www.loc.gov/METS/" } }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <mets:mets xmlns:mets="http://www.loc.gov/METS/">
      <mets:dmdSec ID="d1"><mets:mdWrap MDTYPE="MODS"><mets:xmlData>
        <mods xmlns="http://www.loc.gov/mods/v3"><genre>ledger</genre></mods>
      </mets:xmlData></mets:mdWrap></mets:dmdSec>
      <mets:structMap><mets:div DMDID="d1"/></mets:structMap>
    </mets:mets>
  - |
    <mets xmlns="http://www.loc.gov/METS/v2"><structSec/></mets>
nearMisses:
  - |
    <delivery>
      <mets xmlns="http://www.loc.gov/METS/"><structMap/></mets>
    </delivery>
  - |
    <mets><player>Ames</player></mets>
