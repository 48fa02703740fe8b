id: jrid:1729
name: Construct 3 Project File
description: >-
  A game made in Construct 3, saved as a single file.
category: creative
extensions: [c3p]
versionAt: projectFormatVersion
links:
  spec: https://www.construct.net/en/tutorials/constructs-project-format-3275
syntaxes: [json]
container:
  member: project.c3proj
markers:
  - { KEY: savedWithRelease, ISTYPE: number }
examples:
  - |
    {"projectFormatVersion": 1, "savedWithRelease": 40000, "name": "Kiln"}
nearMisses:
  - |
    {"projectFormatVersion": 1, "name": "Kiln"}
