id: jrid:1612
name: DragonBones Texture Atlas
description: >-
  Where each part of a DragonBones character lies in the image that was exported with it.
category: creative
extensions: [json]
links:
  spec: https://github.com/DragonBones/DragonBonesJS/blob/64b6c69ae35777c2404be68c9192e2c56906079e/DragonBones/src/dragonBones/parser/ObjectDataParser.ts
syntaxes: [json]
markers:
  - { KEY: SubTexture, ISTYPE: list }
  - { KEY: imagePath, ISTYPE: string }
examples:
  - |
    {"imagePath": "potter_tex.png", "SubTexture": [{"name": "arm", "x": 0, "y": 0, "width": 8,
     "height": 8}]}
nearMisses:
  - |
    {"imagePath": "potter.png", "frames": []}
