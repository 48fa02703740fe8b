id: jrid:1008
name: 3D Tiles tileset
description: >-
  The index of a 3D Tiles data set: a tree of bounding volumes that points to the tiles of a large
  3D scene.
category: geospatial
extensions: [json]
versionAt: [asset, version]
links:
  spec: https://github.com/CesiumGS/3d-tiles/blob/HEAD/specification/schema/tileset.schema.json
syntaxes: [json]
markers:
  - { GOTO: asset, KEY: version, ISTYPE: string }
  - { GOTO: root, KEY: geometricError, ISTYPE: number }
  - { GOTO: root, KEY: boundingVolume, ISTYPE: map }
examples:
  - |
    {"asset": {"version": "1.1"}, "geometricError": 80,
     "root": {"boundingVolume": {"sphere": [0, 0, 0, 50]}, "geometricError": 0, "refine": "ADD"}}
nearMisses:
  - |
    {"asset": {"version": "1.1"}, "root": {"name": "Quay"}}
