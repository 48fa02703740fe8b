id: jrid:1600
name: three.js Object or Scene
description: >-
  A scene, or one object with its geometries and materials, in format 4 of the three.js 3D
  library, as its editor and exporters write it.
category: creative
extensions: [json]
links:
  spec: https://github.com/mrdoob/three.js/wiki/JSON-Object-Scene-format-4
syntaxes: [json]
versionAt: [metadata, version]
supersedes: [jrid:1601, jrid:1602]
markers:
  - ANY:
      - { GOTO: metadata, KEY: type, IS: Object }
      - { GOTO: metadata, KEY: type, IS: object }
  - { GOTO: metadata, KEY: generator, ISTYPE: string }
  # The object itself comes last, after any geometries.
  - ANY:
      - { KEY: geometries, EXISTS: null }
      - { KEY: object, EXISTS: null }
examples:
  - |
    {"metadata": {"version": 4.6, "type": "Object", "generator": "Object3D.toJSON"},
     "object": {"type": "Scene"}}
  - |
    {"metadata": {"version": 4.2, "type": "object", "generator": "ObjectExporter"},
     "geometries": [], "object": {}}
nearMisses:
  - |
    {"metadata": {"version": 4.6, "type": "Material", "generator": "Material.toJSON"}, "color": 255}
