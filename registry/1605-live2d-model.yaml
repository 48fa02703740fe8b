id: jrid:1605
name: Live2D Cubism Model Settings
description: >-
  The .model3.json file of a Live2D character, which names its mesh data, textures, motions and
  expressions.
category: creative
extensions: [json]
links:
  spec: https://github.com/Live2D/CubismSpecs/blob/aa433b56e6080b895cf59daff1bef5b5e9348bf4/FileFormats/model3.json.md
syntaxes: [json]
versionAt: Version
markers:
  - { GOTO: FileReferences, KEY: Moc, ISTYPE: string }
examples:
  - |
    {"Version": 3, "FileReferences": {"Moc": "potter.moc3", "Textures": ["potter.png"]}}
nearMisses:
  - |
    {"Version": 3, "FileReferences": {"Textures": ["potter.png"]}}
