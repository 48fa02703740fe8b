id: jrid:1608
name: Live2D Cubism Physics
description: >-
  A .physics3.json file: the pendulums that make the hair and clothes of a Live2D character sway.
category: creative
extensions: [json]
links:
  spec: https://github.com/Live2D/CubismSpecs/blob/aa433b56e6080b895cf59daff1bef5b5e9348bf4/FileFormats/physics3.json.md
syntaxes: [json]
versionAt: Version
markers:
  - { GOTO: Meta, KEY: PhysicsSettingCount, ISTYPE: number }
  - { KEY: PhysicsSettings, ISTYPE: list }
examples:
  - |
    {"Version": 3, "Meta": {"PhysicsSettingCount": 0}, "PhysicsSettings": []}
nearMisses:
  - |
    {"Version": 3, "PhysicsSettings": {"Gravity": -9.81}}
