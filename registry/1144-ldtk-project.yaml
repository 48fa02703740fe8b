id: jrid:1144
name: LDtk Project
description: >-
  The levels and definitions of a 2D game, from the LDtk editor (earlier called LEd).
category: creative
extensions: [ldtk, json]
versionAt: jsonVersion
links:
  spec: https://github.com/deepnight/ldtk/blob/master/docs/JSON_SCHEMA.json
syntaxes: [json]
markers:
  # __header__ is left out because it is optional, and separate level files have the same one.
  - { KEY: jsonVersion, ISTYPE: string }
  - { KEY: defaultGridSize, ISTYPE: number }
  - { KEY: nextUid, ISTYPE: number }
examples:
  - |
    {"jsonVersion": "1.5.3", "nextUid": 1, "defaultGridSize": 16, "defs": {"layers": []}, "levels": []}
nearMisses:
  - |
    {"jsonVersion": "1.0", "defaultGridSize": 16, "levels": []}
