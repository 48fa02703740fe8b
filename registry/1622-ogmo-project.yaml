id: jrid:1622
name: Ogmo Editor Project
description: >-
  The layers, tilesets and entities that the levels of a game share in Ogmo Editor 3.
category: creative
extensions: [ogmo]
links:
  spec: https://github.com/Ogmo-Editor-3/ogmo-3-lib/blob/877ce212786cda0e52cee42e700e47dcddaa6c9b/ogmo/ogmo/Project.hx
syntaxes: [json]
versionAt: ogmoVersion
markers:
  - { KEY: levelPaths, ISTYPE: list }
  - { KEY: layerGridDefaultSize, ISTYPE: map }
examples:
  - |
    {"name": "Kiln", "ogmoVersion": "3.4.0", "levelPaths": ["."], "layerGridDefaultSize": {"x": 8,
     "y": 8}, "layers": []}
nearMisses:
  - |
    {"name": "Kiln", "levelPaths": ["levels"]}
