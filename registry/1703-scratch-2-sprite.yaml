id: jrid:1703
name: Scratch 2 Sprite
description: >-
  One sprite exported from Scratch 2, with its scripts, costumes and sounds.
category: creative
extensions: [sprite2]
links:
  spec: https://github.com/scratchfoundation/scratch-parser/blob/HEAD/lib/sprite2_schema.json
syntaxes: [json]
container:
  member: [sprite.json, "*/sprite.json"]
markers:
  - { KEY: objName, ISTYPE: string }
examples:
  - |
    {"objName": "Potter", "costumes": [], "scratchX": 0}
nearMisses:
  - |
    {"name": "Potter", "frames": []}
