id: jrid:0048
name: Data Package Schema (Datapackage.org (Open Knowledge Foundation))
markers:
  - { KEY: $schema, STARTSWITH: "http://json-schema.org/" }
  - { KEY: $schema, ENDSWITH: "/schema#" }
  - { KEY: title, IS: Data Package }
  - { KEY: type, IS: object }
  - { KEY: required, ISTYPE: list }
