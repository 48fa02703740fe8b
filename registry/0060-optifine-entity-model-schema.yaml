id: jrid:0060
name: JSON Entity Model Schema (Minecraft OptiFine)
description: >-
  The JSON Schema for the custom entity models of OptiFine, a Minecraft modification.
category: creative
extensions: [json]
links:
  spec: https://github.com/ffdev-info/jsonid-integration-files/blob/HEAD/json/minecraft-optifine/json-entity-model-schema-minecraft.json
  wikidata: http://www.wikidata.org/entity/Q105857389
syntaxes: [json]
markers:
  - ANY:
      - { KEY: $schema, STARTSWITH: "http://json-schema.org/" }
      - { KEY: $schema, STARTSWITH: "https://json-schema.org/" }
  - { KEY: title, IS: Custom Entity Models Model }
examples:
  - |
    {
      "$schema": "http://json-schema.org/draft/2020-12/schema",
      "title": "Custom Entity Models Model",
      "required": ["models"]
    }
nearMisses:
  - |
    {
      "$schema": "http://json-schema.org/draft-07/schema#",
      "title": "Models",
      "required": ["models"]
    }
