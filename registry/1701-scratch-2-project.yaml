id: jrid:1701
name: Scratch 2 Project
description: >-
  A project saved by Scratch 2: its scripts, with the costumes and sounds that they use.
category: creative
extensions: [sb2]
links:
  spec: https://github.com/scratchfoundation/scratch-parser/blob/HEAD/lib/sb2_definitions.json
syntaxes: [json]
container:
  member: [project.json, "*/project.json"]
markers:
  - { KEY: objName, ISTYPE: string }
examples:
  - |
    {"objName": "Stage", "costumes": [], "children": []}
nearMisses:
  - |
    {"name": "Stage", "children": []}
