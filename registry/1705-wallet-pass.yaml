id: jrid:1705
name: Apple Wallet Pass
description: >-
  A signed ticket, boarding pass, coupon or card for Apple Wallet, with its pictures.
category: personal
extensions: [pkpass]
mime: [application/vnd.apple.pkpass]
versionAt: formatVersion
links:
  spec: https://github.com/alexandercerutti/passkit-generator/blob/HEAD/src/schemas/index.ts
syntaxes: [json]
container:
  member: pass.json
markers:
  - { KEY: passTypeIdentifier, ISTYPE: string }
examples:
  - |
    {"formatVersion": 1, "passTypeIdentifier": "pass.org.example.kiln", "generic": {}}
nearMisses:
  - |
    {"formatVersion": 1, "pass": true}
