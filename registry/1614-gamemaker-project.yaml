id: jrid:1614
name: GameMaker Project
description: >-
  The main file of a game made with GameMaker Studio 2 or later, which lists its resources.
category: creative
extensions: [yyp]
links:
  spec: https://github.com/bscotch/stitch/blob/78f3808de5838e9c295709cb220e7150ec2118f2/packages/yy/src/types/Yyp.ts
syntaxes: [json]
supersedes: [jrid:1615]
markers:
  - ANY:
      - { KEY: modelName, IS: GMProject }
      # From version 2.3, whose releases put it first or last.
      - { KEY: resourceType, IS: GMProject, NEAR: either }
examples:
  - |
    {"id": "0f3a", "modelName": "GMProject", "mvc": "1.0", "resources": []}
  - |
    {"resourceType": "GMProject", "resourceVersion": "1.6", "name": "Kiln", "resources": []}
nearMisses:
  - |
    {"modelName": "Project", "resources": []}
