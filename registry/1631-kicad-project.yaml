id: jrid:1631
name: KiCad Project
description: >-
  The settings of a circuit design in KiCad 6 or later, such as its design rules, net classes and
  sheets.
category: creative
extensions: [kicad_pro]
links:
  spec: https://github.com/theacodes/kicanvas/blob/b89e10f09b2a899ff0f2d1cc5730b02a4be3b37c/src/kicad/project-settings.ts
syntaxes: [json]
versionAt: [meta, version]
markers:
  - { KEY: net_settings, ISTYPE: map }
  - { KEY: pcbnew, ISTYPE: map }
examples:
  - |
    {"board": {}, "meta": {"filename": "kiln.kicad_pro", "version": 1}, "net_settings": {},
     "pcbnew": {}}
nearMisses:
  - |
    {"board": {"active_layer": 0}, "meta": {"filename": "kiln.kicad_prl", "version": 3}}
