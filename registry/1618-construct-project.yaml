id: jrid:1618
name: Construct 3 Project
description: >-
  The main file of a game made with Construct 3, which holds its settings and lists its layouts,
  event sheets and objects.
category: creative
extensions: [c3proj]
links:
  spec: https://www.construct.net/en/tutorials/constructs-project-format-3275
syntaxes: [json]
versionAt: projectFormatVersion
markers:
  - { KEY: projectFormatVersion, ISTYPE: number }
  - { KEY: savedWithRelease, ISTYPE: number }
examples:
  - |
    {"projectFormatVersion": 1, "savedWithRelease": 35000, "name": "Kiln"}
nearMisses:
  - |
    {"projectFormatVersion": 1, "name": "Kiln"}
