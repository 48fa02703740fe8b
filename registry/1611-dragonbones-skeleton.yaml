id: jrid:1611
name: DragonBones Skeleton
description: >-
  The bones, skins and animations of a 2D character, exported from DragonBones.
category: creative
extensions: [json]
links:
  spec: https://github.com/DragonBones/DragonBonesJS/blob/64b6c69ae35777c2404be68c9192e2c56906079e/DragonBones/src/dragonBones/parser/ObjectDataParser.ts
syntaxes: [json]
versionAt: version
supersedes: [jrid:1612]
markers:
  - { KEY: armature, ISTYPE: list }
  - { KEY: frameRate, ISTYPE: number }
examples:
  - |
    {"frameRate": 24, "name": "potter", "version": "5.5", "armature": [{"name": "potter",
     "bone": []}]}
nearMisses:
  - |
    {"frameRate": 24, "armature": "potter"}
