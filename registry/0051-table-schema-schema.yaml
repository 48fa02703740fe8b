id: jrid:0051
name: Data Package Table Schema (Datapackage.org (Open Knowledge Foundation))
markers:
  - { KEY: $schema, STARTSWITH: "http://json-schema.org/" }
  - { KEY: $schema, ENDSWITH: "/schema#" }
  - { KEY: title, IS: Table Schema }
  - { KEY: type, IS: [string, object] }
  - { KEY: required, ISTYPE: list }
