id: jrid:1616
name: GDevelop Project
description: >-
  A game made with GDevelop: its settings, scenes, objects and events.
category: creative
extensions: [json]
links:
  spec: https://github.com/4ian/GDevelop/blob/0009f6e2539fdb2bfa9e5ebb3d5deed9841053db/Core/GDCore/Project/Project.cpp
syntaxes: [json]
supersedes: [jrid:1617]
markers:
  - { GOTO: gdVersion, KEY: major, ISTYPE: number }
  - { KEY: properties, ISTYPE: map }
examples:
  - |
    {"firstLayout": "", "gdVersion": {"build": 99, "major": 4, "minor": 0}, "properties": {},
     "layouts": []}
nearMisses:
  - |
    {"gdVersion": "2.3.3", "properties": {}}
