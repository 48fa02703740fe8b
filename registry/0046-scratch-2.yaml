id: jrid:0046
name: Scratch Visual Programming Language - project.json
version: "2.0"
description: >-
  The project.json inside a Scratch 2 project (.sb2), which holds the stage with the sprites as
  its children.
category: creative
extensions: [json]
links:
  spec: https://github.com/scratchfoundation/scratch-parser/blob/HEAD/lib/sb2_definitions.json
  archive_team: http://fileformats.archiveteam.org/wiki/Scratch_2.0_File_Format
syntaxes: [json]
markers:
  - { KEY: objName, ISTYPE: string }
  # A lone sprite has neither. Long stage scripts come before the pen layer; info comes last.
  - ANY:
      - { KEY: penLayerMD5, ISTYPE: string }
      - { GOTO: info, KEY: spriteCount, ISTYPE: integer, NEAR: end }
examples:
  - |
    {"objName": "Stage", "costumes": [], "penLayerMD5": "0.png", "children": []}
  - |
    {"objName": "Stage", "children": [], "info": {"spriteCount": 0}}
nearMisses:
  - |
    {"objName": "Sprite1", "costumes": [], "currentCostumeIndex": 0}
