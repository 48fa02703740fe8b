id: jrid:1715
name: Minecraft Java Pack
description: >-
  A resource pack or a data pack for the Java edition of Minecraft.
category: creative
extensions: [zip]
versionAt: [pack, pack_format]
links:
  spec: https://github.com/SchemaStore/schemastore/blob/HEAD/src/schemas/json/minecraft-pack-mcmeta.json
syntaxes: [json]
container:
  member: pack.mcmeta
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
    {"animation": {"frametime": 2}}
