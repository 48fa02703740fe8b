id: jrid:1702
name: Scratch 3 Sprite
description: >-
  One sprite exported from Scratch 3, with its blocks, costumes and sounds.
category: creative
extensions: [sprite3]
links:
  spec: https://github.com/scratchfoundation/scratch-parser/blob/HEAD/lib/sprite3_schema.json
syntaxes: [json]
container:
  member: sprite.json
markers:
  - { KEY: isStage, IS: false }
  - { KEY: blocks, ISTYPE: map }
examples:
  - |
    {"isStage": false, "name": "Potter", "blocks": {}, "costumes": []}
nearMisses:
  - |
    {"name": "Potter", "frames": []}
