id: jrid:0020
name: "GL Transmission Format: GLTF runtime 3D asset library schema (Generic)"
links:
  archive_team: http://fileformats.archiveteam.org/wiki/GlTF
markers:
  - { KEY: $schema, STARTSWITH: "https://json-schema.org/" }
  - { KEY: $schema, ENDSWITH: "/schema" }
  - { KEY: title, EXISTS: null }
  - { KEY: type, IS: object }
  - { KEY: description, IS: The root object for a glTF asset. }
