id: jrid:1725
name: 3D Tiles Archive
description: >-
  A 3D Tiles tileset with all its tiles in one file.
category: geospatial
extensions: [3tz, zip]
versionAt: [asset, version]
links:
  spec: https://github.com/CesiumGS/3d-tiles-tools/blob/HEAD/README.md
syntaxes: [json]
container:
  member: tileset.json
markers:
  - { GOTO: asset, KEY: version, ISTYPE: string }
  - { KEY: geometricError, ISTYPE: number }
examples:
  - |
    {"asset": {"version": "1.1"}, "geometricError": 10, "root": {}}
nearMisses:
  - |
    {"name": "Bricks", "tilewidth": 16}
