id: jrid:1610
name: Live2D Cubism Pose
description: >-
  A .pose3.json file: the groups of parts of a Live2D character of which only one shows at a time.
category: creative
extensions: [json]
links:
  spec: https://github.com/Live2D/CubismSpecs/blob/aa433b56e6080b895cf59daff1bef5b5e9348bf4/FileFormats/pose3.json.md
syntaxes: [json]
markers:
  - { KEY: Type, IS: Live2D Pose }
examples:
  - |
    {"Type": "Live2D Pose", "Groups": [[{"Id": "ArmUp", "Link": []}]]}
nearMisses:
  - |
    {"Type": "Pose", "Groups": []}
