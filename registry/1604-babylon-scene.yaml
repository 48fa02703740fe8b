id: jrid:1604
name: Babylon.js Scene
description: >-
  A 3D scene with its cameras, lights, materials and meshes, saved by Babylon.js or exported for
  it from a modelling program.
category: creative
extensions: [babylon]
links:
  spec: https://github.com/BabylonJS/BlenderExporter/blob/949d71f7a0d1e53aa768f3da0e6ba3c25022c99d/src/babylon_js/world.py
syntaxes: [json]
markers:
  - { KEY: autoClear, ISTYPE: bool }
  - { KEY: clearColor, ISTYPE: list }
  - ANY:
      - { KEY: gravity, ISTYPE: list }
      - { KEY: meshes, ISTYPE: list }
examples:
  - |
    {"autoClear": true, "clearColor": [0, 0, 0], "gravity": [0, -9.81, 0], "meshes": []}
nearMisses:
  - |
    {"autoClear": true, "clearColor": "#000000", "antialias": true}
