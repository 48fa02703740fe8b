id: jrid:1628
name: Minecraft Bedrock Definition
description: >-
  An entity, block, item, recipe or other thing that an add-on defines for the Bedrock edition of
  Minecraft.
category: creative
extensions: [json]
links:
  spec: https://github.com/Blockception/Minecraft-bedrock-json-schemas/blob/700188eb563db604c9d6489d7694bb4377fb3a65/source/behavior/entities/entities.json
syntaxes: [json]
versionAt: format_version
markers:
  - { KEY: format_version, ISTYPE: string }
  - ANY:
      - { KEY: "minecraft:entity", ISTYPE: map }
      - { KEY: "minecraft:client_entity", ISTYPE: map }
      - { KEY: "minecraft:attachable", ISTYPE: map }
      - { KEY: "minecraft:block", ISTYPE: map }
      - { KEY: "minecraft:item", ISTYPE: map }
      - { KEY: "minecraft:biome", ISTYPE: map }
      - { KEY: "minecraft:spawn_rules", ISTYPE: map }
      - { KEY: "minecraft:feature_rules", ISTYPE: map }
      - { KEY: "minecraft:recipe_shaped", ISTYPE: map }
      - { KEY: "minecraft:recipe_shapeless", ISTYPE: map }
      - { KEY: "minecraft:recipe_furnace", ISTYPE: map }
examples:
  - |
    {"format_version": "1.20.0", "minecraft:block": {"description": {"identifier": "pottery:kiln"}}}
nearMisses:
  - |
    {"minecraft:block": {"protocol_id": 4, "entries": {}}}
