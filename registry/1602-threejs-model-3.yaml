id: jrid:1602
name: three.js JSON Model 3
description: >-
  A mesh with its materials and animation, in the early model format of three.js, which current
  releases of the library no longer load. It is often saved with the ending .js.
category: creative
extensions: [js, json]
links:
  spec: https://github.com/josdirksen/learning-threejs/blob/85f85aeb137f0b01ba96c8b1bfd7019134e596ef/libs/three.js
syntaxes: [json]
versionAt: [metadata, formatVersion]
markers:
  - { GOTO: metadata, KEY: formatVersion, ISTYPE: number }
  - { KEY: vertices, ISTYPE: list }
  - { KEY: materials, ISTYPE: list }
examples:
  - |
    {"metadata": {"formatVersion": 3.1}, "materials": [], "vertices": [0, 0, 0], "faces": []}
nearMisses:
  - |
    {"metadata": {"formatVersion": 3.2, "type": "scene"}, "objects": {}, "materials": {}}
