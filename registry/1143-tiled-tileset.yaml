id: jrid:1143
name: Tiled Tileset
description: >-
  A set of tiles that maps share, from the Tiled editor.
category: creative
extensions: [tsj, json]
versionAt: version
links:
  spec: https://github.com/mapeditor/tiled/blob/master/docs/reference/json-map-format.rst
syntaxes: [json]
markers:
  # These come before the list of tiles, which can be long.
  - { KEY: margin, ISTYPE: number }
  - { KEY: spacing, ISTYPE: number }
  - { KEY: tilecount, ISTYPE: number }
  - { KEY: tileheight, ISTYPE: number }
examples:
  - |
    {"columns": 4, "image": "yard.png", "margin": 0, "name": "yard", "spacing": 0, "tilecount": 16,
     "tileheight": 16, "tilewidth": 16, "type": "tileset", "version": "1.10"}
nearMisses:
  - |
    {"type": "tileset", "margin": 0, "spacing": 0, "tileCount": 16, "tileHeight": 16}
