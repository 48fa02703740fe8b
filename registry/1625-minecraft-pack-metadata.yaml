id: jrid:1625
name: Minecraft Java Pack Metadata
description: >-
  pack.mcmeta, which marks a folder as a resource pack or data pack for the Java edition of
  Minecraft.
category: creative
extensions: [mcmeta]
links:
  spec: https://github.com/SchemaStore/schemastore/blob/3b6446ad8a077bac56f4a4796c0b7fd88927fc8e/src/schemas/json/minecraft-pack-mcmeta.json
syntaxes: [json]
versionAt: [pack, pack_format]
markers:
  - ANY:
      - { GOTO: pack, KEY: pack_format, EXISTS: null }
      - { GOTO: pack, KEY: min_format, EXISTS: null }
examples:
  - |
    {"pack": {"pack_format": 15, "description": "Kilns"}}
  - |
    {"pack": {"min_format": 88, "max_format": 88, "description": "Kilns"}}
nearMisses:
  - |
    {"pack": {"name": "Kilns", "description": "Pottery"}}
