id: jrid:0027
name: coriolis.io ship loadout
description: >-
  A ship and its modules in the game Elite Dangerous, exported from the Coriolis shipyard.
category: creative
extensions: [json]
links:
  spec: https://github.com/EDCD/coriolis/blob/HEAD/src/app/shipyard/Serializer.js
  wikidata: http://www.wikidata.org/entity/Q105849952
syntaxes: [json]
markers:
  - { KEY: $schema, CONTAINS: coriolis.io/schemas/ship-loadout/ }
  - { KEY: ship, ISTYPE: string }
examples:
  - |
    {
      "$schema": "https://coriolis.io/schemas/ship-loadout/4.json#",
      "name": "Trader",
      "ship": "Hauler",
      "components": {}
    }
nearMisses:
  - |
    {
      "$schema": "http://json-schema.org/draft-04/schema#",
      "id": "https://coriolis.io/schemas/ship-loadout/4.json#",
      "properties": {"ship": {"type": "string"}}
    }
