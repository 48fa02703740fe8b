id: jrid:1459
name: Entwine Point Tile metadata
description: >-
  The ept.json file that gives the bounds, dimensions and encoding of a point cloud stored as a
  tree of tiles.
category: geospatial
extensions: [json]
versionAt: version
links:
  spec: https://github.com/connormanning/entwine/blob/HEAD/doc/entwine-point-tile.md
syntaxes: [json]
markers:
  - { KEY: boundsConforming, ISTYPE: list }
  - { KEY: hierarchyType, ISTYPE: string }
examples:
  - |
    {"boundsConforming": [0, 0, 0, 9, 9, 9], "dataType": "laszip", "hierarchyType": "json",
     "version": "1.0.0"}
nearMisses:
  - |
    {"bounds": [0, 0, 0, 9, 9, 9], "path": "shore.laz", "points": 100}
