id: jrid:1623
name: Ogmo Editor Level
description: >-
  One level of a 2D game, drawn in Ogmo Editor 3 as layers of tiles, entities and decals.
category: creative
extensions: [json]
links:
  spec: https://github.com/Ogmo-Editor-3/ogmo-3-lib/blob/877ce212786cda0e52cee42e700e47dcddaa6c9b/ogmo/ogmo/Level.hx
syntaxes: [json]
versionAt: ogmoVersion
markers:
  - { GOTO: [layers, 0], KEY: _eid, ISTYPE: string }
  - { GOTO: [layers, 0], KEY: gridCellWidth, ISTYPE: number }
examples:
  - |
    {"ogmoVersion": "3.4.0", "width": 320, "height": 240, "layers": [{"name": "floor",
     "_eid": "1516", "gridCellWidth": 8}]}
nearMisses:
  - |
    {"width": 320, "height": 240, "layers": [{"name": "floor", "gridCellWidth": 8}]}
