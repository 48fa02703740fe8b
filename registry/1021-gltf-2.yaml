id: jrid:1021
name: GL Transmission Format (glTF) 2
description: >-
  A 3D scene in the text form of glTF 2, with its meshes and textures embedded or in files beside
  it.
category: creative
extensions: [gltf]
mime: [model/gltf+json]
puid: fmt/1315
versionAt: [asset, version]
links:
  spec: https://github.com/KhronosGroup/glTF/blob/HEAD/specification/2.0/schema/glTF.schema.json
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/1315
  wikidata: http://www.wikidata.org/entity/Q84842889
syntaxes: [json]
markers:
  - ANY:
      # Some writers put "asset" last, after the embedded buffers.
      - { GOTO: asset, KEY: version, STARTSWITH: "2.", NEAR: either }
      # Sorted keys put it far from both ends. In version 1 the accessors are a map.
      - - { GOTO: [accessors, 0], KEY: componentType, ISTYPE: number }
        - { GOTO: [accessors, 0], KEY: bufferView, ISTYPE: number }
  # Only "asset" is required, but 3D Tiles has that too.
  - ANY:
      - { KEY: accessors, ISTYPE: list }
      - { KEY: buffers, ISTYPE: list }
      - { KEY: materials, ISTYPE: list }
      - { KEY: meshes, ISTYPE: list }
      - { KEY: nodes, ISTYPE: list }
      - { KEY: scenes, ISTYPE: list }
examples:
  - |
    {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"name": "boat"}]}
nearMisses:
  - |
    {"asset": {"version": "2.0", "name": "Pump"}, "owner": "Example Institute"}
