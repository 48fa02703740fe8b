id: jrid:0044
name: Apple PassKit (PKPass) pass.json
description: >-
  The pass.json inside an Apple Wallet pass, which defines the fields and barcode of a ticket,
  card or coupon.
category: personal
extensions: [json]
versionAt: formatVersion
links:
  spec: https://github.com/alexandercerutti/passkit-generator/blob/HEAD/src/schemas/index.ts
  archive_team: http://fileformats.archiveteam.org/wiki/PKPass
syntaxes: [json]
markers:
  # Templates lack the serial number, which is added on signing.
  - { KEY: passTypeIdentifier, ISTYPE: string }
  - { KEY: formatVersion, ISTYPE: integer }
examples:
  - |
    {
      "formatVersion": 1,
      "passTypeIdentifier": "pass.org.example.museum",
      "serialNumber": "1",
      "teamIdentifier": "EXAMPLE123",
      "organizationName": "Example Museum",
      "description": "Entry ticket"
    }
nearMisses:
  - |
    {"passTypeIdentifier": "pass.org.example.museum", "certificate": "pass.pem"}
