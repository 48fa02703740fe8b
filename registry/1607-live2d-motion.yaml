id: jrid:1607
name: Live2D Cubism Motion
description: >-
  A .motion3.json file: the curves along which the parameters of a Live2D character change in one
  animation.
category: creative
extensions: [json]
links:
  spec: https://github.com/Live2D/CubismSpecs/blob/aa433b56e6080b895cf59daff1bef5b5e9348bf4/FileFormats/motion3.json.md
syntaxes: [json]
versionAt: Version
markers:
  - { GOTO: Meta, KEY: TotalSegmentCount, ISTYPE: number }
  - { KEY: Curves, ISTYPE: list }
examples:
  - |
    {"Version": 3, "Meta": {"Duration": 1, "CurveCount": 0, "TotalSegmentCount": 0}, "Curves": []}
nearMisses:
  - |
    {"Version": 3, "Meta": {"Duration": 1}, "Curves": []}
