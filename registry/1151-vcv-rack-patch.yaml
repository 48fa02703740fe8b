id: jrid:1151
name: VCV Rack Patch
description: >-
  The modules and cables of a patch for the VCV Rack synthesiser. From Rack 2 it is the patch.json
  inside a .vcv archive.
category: creative
extensions: [vcv, json]
links:
  spec: https://github.com/VCVRack/Rack/blob/v2/src/engine/Engine.cpp
syntaxes: [json]
markers:
  - { KEY: version, ISTYPE: string }
  - { GOTO: [modules, 0], KEY: plugin, ISTYPE: string }
  - { GOTO: [modules, 0], KEY: model, ISTYPE: string }
  - { GOTO: [modules, 0], KEY: pos, ISTYPE: list }
examples:
  - |
    {"version": "1.1.6", "modules": [{"id": 1, "plugin": "Fundamental", "model": "VCO", "params": [], "pos": [0, 0]}], "cables": []}
nearMisses:
  - |
    {"version": "1.0.0", "modules": [{"plugin": "vision", "model": "small"}]}
