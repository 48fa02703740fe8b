id: jrid:1142
name: Tiled Map
description: >-
  A tile map for a 2D game, from the Tiled editor.
category: creative
extensions: [tmj, json]
versionAt: version
links:
  spec: https://github.com/mapeditor/tiled/blob/master/docs/reference/json-map-format.rst
syntaxes: [json]
# Byte signatures also find the tilesets that a map embeds.
supersedes: [jrid:1143]
markers:
  - { KEY: layers, ISTYPE: list }
  # type is left out because it came with Tiled 1.0. Tiled sorts keys, so these follow the layers.
  - ANY:
      - - { KEY: orientation, ISTYPE: string, NEAR: either }
        - { KEY: tileheight, ISTYPE: number, NEAR: either }
        - { KEY: tilesets, ISTYPE: list, NEAR: either }
examples:
  - |
    {"height": 1, "layers": [{"data": [1], "type": "tilelayer"}], "orientation": "orthogonal", "tileheight": 16,
     "tilesets": [{"firstgid": 1, "source": "yard.tsj"}], "tilewidth": 16, "type": "map", "version": "1.10", "width": 1}
nearMisses:
  - |
    {"type": "map", "layers": [], "orientation": "landscape", "tilesets": []}
