id: jrid:2002
name: MODS (Metadata Object Description Schema)
description: >-
  A bibliographic record, or a collection of them, in the schema that the Library of Congress
  derived from MARC.
category: heritage
extensions: [xml, mods]
mime: [application/mods+xml]
versionAt: { ATTRIBUTE: version }
links:
  spec: https://www.loc.gov/standards/mods/
markers:
  - ANY:
      - { ROOT: mods }
      - { ROOT: modsCollection }
  - { NAMESPACE: { STARTSWITH: "http://www.loc.gov/mods/" } }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <mods xmlns="http://www.loc.gov/mods/v3" version="3.7">
      <titleInfo><title>Kiln ledger</title></titleInfo>
    </mods>
  - |
    <modsCollection xmlns="http://www.loc.gov/mods/v3"><mods><genre>ledger</genre></mods></modsCollection>
nearMisses:
  - |
    <mods><mod name="Better kilns"/></mods>
  - |
    <delivery>
      <mods xmlns="http://www.loc.gov/mods/v3"><genre>ledger</genre></mods>
    </delivery>
