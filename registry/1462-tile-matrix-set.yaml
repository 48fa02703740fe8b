id: jrid:1462
name: OGC Tile Matrix Set
description: >-
  The coordinate system and zoom levels of a grid of map tiles, in version 1 or 2 of the OGC
  standard.
category: geospatial
extensions: [json]
links:
  spec: https://github.com/opengeospatial/2D-Tile-Matrix-Set/blob/HEAD/schemas/tms/2.0/json/tileMatrixSet.json
syntaxes: [json]
layout: strict
markers:
  - ANY:
      - { GOTO: [tileMatrices, 0], KEY: scaleDenominator, ISTYPE: number }
      - { GOTO: [tileMatrix, 0], KEY: scaleDenominator, ISTYPE: number }
examples:
  - |
    {"id": "Harbour", "tileMatrices": [{"id": "0", "scaleDenominator": 50000, "cellSize": 14}]}
  - |
    {"type": "TileMatrixSetType", "tileMatrix": [{"identifier": "0", "scaleDenominator": 50000}]}
nearMisses:
  - |
    {"tileMatrixSetLimits": [{"tileMatrix": "0", "minTileRow": 0}]}
