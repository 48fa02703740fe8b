id: jrid:1601
name: three.js Geometry
description: >-
  The vertices and faces of one mesh, in format 4 of the three.js 3D library.
category: creative
extensions: [json]
links:
  spec: https://github.com/mrdoob/three.js/blob/HEAD/src/core/BufferGeometry.js
syntaxes: [json]
versionAt: [metadata, version]
markers:
  - ANY:
      - { GOTO: metadata, KEY: type, IS: BufferGeometry }
      - { GOTO: metadata, KEY: type, IS: Geometry }
      - { GOTO: metadata, KEY: type, IS: geometry }
  - { GOTO: metadata, KEY: generator, ISTYPE: string }
  - { GOTO: metadata, KEY: version, ISTYPE: number }
examples:
  - |
    {"metadata": {"version": 4.6, "type": "BufferGeometry", "generator": "BufferGeometry.toJSON"},
     "data": {"attributes": {}}}
  - |
    {"metadata": {"version": 4, "type": "geometry", "generator": "GeometryExporter"},
     "vertices": [], "faces": []}
nearMisses:
  - |
    {"metadata": {"version": 1, "type": "Geometry"}, "shapes": []}
