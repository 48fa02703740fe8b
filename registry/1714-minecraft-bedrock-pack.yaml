id: jrid:1714
name: Minecraft Bedrock Pack
description: >-
  A pack of resources, behaviours or skins for the Bedrock edition of Minecraft.
category: creative
extensions: [mcpack, mctemplate, zip]
versionAt: format_version
links:
  spec: https://github.com/Blockception/Minecraft-bedrock-json-schemas/blob/HEAD/source/general/manifest/manifest.2.json
syntaxes: [json]
container:
  member: manifest.json
markers:
  - { GOTO: header, KEY: uuid, ISTYPE: string }
  - { KEY: modules, ISTYPE: list }
examples:
  - |
    {"format_version": 2, "header": {"uuid": "0"}, "modules": [{"type": "resources"}]}
nearMisses:
  - |
    {"header": {"title": "Kiln"}, "modules": []}
