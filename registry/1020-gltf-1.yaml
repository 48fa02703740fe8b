id: jrid:1020
name: GL Transmission Format (glTF) 1
description: >-
  A 3D scene in the first version of glTF, whose parts are keyed by name.
category: creative
extensions: [gltf]
mime: [model/gltf+json]
puid: fmt/1314
versionAt: [asset, version]
links:
  spec: https://github.com/KhronosGroup/glTF/blob/HEAD/specification/1.0/README.md
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/1314
  wikidata: http://www.wikidata.org/entity/Q84842870
syntaxes: [json]
markers:
  # Early converters wrote the version as a number.
  - ANY:
      - { GOTO: asset, KEY: version, STARTSWITH: "1" }
      - { GOTO: asset, KEY: version, IS: 1 }
  # Only "asset" is required, but 3D Tiles has that too.
  - ANY:
      - { KEY: accessors, ISTYPE: map }
      - { KEY: buffers, ISTYPE: map }
      - { KEY: materials, ISTYPE: map }
      - { KEY: meshes, ISTYPE: map }
      - { KEY: nodes, ISTYPE: map }
      - { KEY: scenes, ISTYPE: map }
examples:
  - |
    {"asset": {"version": "1.0"}, "scenes": {"main": {"nodes": ["boat"]}}, "nodes": {"boat": {}}}
nearMisses:
  - |
    {"asset": {"version": "1.0"}, "geometricError": 80, "root": {}}
