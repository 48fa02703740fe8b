id: jrid:0028
name: coriolis.io ship loadout (schema)
description: >-
  The JSON Schema that ship loadouts exported from Coriolis follow.
category: creative
extensions: [json]
links:
  spec: https://github.com/EDCD/coriolis/blob/HEAD/src/schemas/ship-loadout/4.json
syntaxes: [json]
markers:
  - ANY:
      - { KEY: $schema, STARTSWITH: "http://json-schema.org/" }
      - { KEY: $schema, STARTSWITH: "https://json-schema.org/" }
  - { KEY: id, CONTAINS: coriolis.io/schemas/ship-loadout/ }
examples:
  - |
    {
      "$schema": "http://json-schema.org/draft-04/schema#",
      "id": "https://coriolis.io/schemas/ship-loadout/4.json#",
      "type": "object"
    }
nearMisses:
  - |
    {
      "$schema": "https://coriolis.io/schemas/ship-loadout/4.json#",
      "name": "Trader",
      "ship": "Hauler"
    }
