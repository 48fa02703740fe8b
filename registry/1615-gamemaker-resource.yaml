id: jrid:1615
name: GameMaker Resource
description: >-
  One room, object, sprite, script or other resource of a game made with GameMaker Studio 2 or
  later.
category: creative
extensions: [yy]
links:
  spec: https://github.com/bscotch/stitch/blob/78f3808de5838e9c295709cb220e7150ec2118f2/packages/yy/src/types/YyBase.ts
syntaxes: [json]
markers:
  - ANY:
      - - { KEY: modelName, STARTSWITH: GM }
        - { KEY: mvc, ISTYPE: string }
      # From version 2.3.
      - - { KEY: resourceType, STARTSWITH: GM }
        - { KEY: resourceVersion, ISTYPE: string }
examples:
  - |
    {"id": "0f3a", "modelName": "GMScript", "mvc": "1.0", "name": "fire"}
  - |
    {"resourceType": "GMScript", "resourceVersion": "1.0", "name": "fire"}
nearMisses:
  - |
    {"modelName": "GMC Sierra", "year": 2020}
