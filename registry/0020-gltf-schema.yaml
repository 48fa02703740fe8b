id: jrid:0020
name: "GL Transmission Format: GLTF runtime 3D asset library schema (Generic)"
description: >-
  Khronos's JSON Schema for the root object of a glTF asset. It is not itself a 3D model.
category: creative
extensions: [json]
links:
  spec: https://github.com/KhronosGroup/glTF/blob/HEAD/specification/2.0/schema/glTF.schema.json
  archive_team: http://fileformats.archiveteam.org/wiki/GlTF
syntaxes: [json]
markers:
  - ANY:
      - { KEY: $schema, STARTSWITH: "http://json-schema.org/" }
      - { KEY: $schema, STARTSWITH: "https://json-schema.org/" }
  - { KEY: description, IS: The root object for a glTF asset. }
examples:
  - |
    {
      "$schema": "http://json-schema.org/draft-04/schema#",
      "title": "glTF",
      "description": "The root object for a glTF asset."
    }
nearMisses:
  - |
    {
      "$schema": "http://json-schema.org/draft-04/schema#",
      "title": "Mesh",
      "description": "A mesh of a glTF asset."
    }
