id: jrid:1627
name: Minecraft Bedrock Geometry
description: >-
  The bones and cubes of a creature or block in the Bedrock edition of Minecraft, in format 1.12
  or later. Blockbench exports it.
category: creative
extensions: [json]
links:
  spec: https://github.com/Blockception/Minecraft-bedrock-json-schemas/blob/700188eb563db604c9d6489d7694bb4377fb3a65/source/resource/models/entity/1.16.0/model_entity.json
syntaxes: [json]
versionAt: format_version
markers:
  - { KEY: "minecraft:geometry", ISTYPE: list }
examples:
  - |
    {"format_version": "1.12.0",
     "minecraft:geometry": [{"description": {"identifier": "geometry.kiln"}, "bones": []}]}
nearMisses:
  - |
    {"minecraft:geometry": "geometry.kiln"}
