id: jrid:1626
name: Minecraft Bedrock Pack Manifest
description: >-
  manifest.json of an add-on, skin pack or world template for the Bedrock edition of Minecraft.
category: creative
extensions: [json]
links:
  spec: https://github.com/Blockception/Minecraft-bedrock-json-schemas/blob/700188eb563db604c9d6489d7694bb4377fb3a65/source/general/manifest/manifest.2.json
syntaxes: [json]
versionAt: format_version
markers:
  - { KEY: format_version, EXISTS: null }
  - { GOTO: header, KEY: uuid, ISTYPE: string }
  - { KEY: modules, ISTYPE: list }
examples:
  - |
    {"format_version": 2, "header": {"name": "Kilns", "uuid": "0f3a"},
     "modules": [{"type": "data"}]}
nearMisses:
  - |
    {"format_version": 2, "header": {"name": "Kilns"}, "modules": []}
