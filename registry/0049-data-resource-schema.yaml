id: jrid:0049
name: Data Package Resource Schema (Datapackage.org (Open Knowledge Foundation))
markers:
  - { KEY: $schema, STARTSWITH: "http://json-schema.org/" }
  - { KEY: $schema, ENDSWITH: "/schema#" }
  - { KEY: title, IS: Data Resource }
  - { KEY: type, IS: object }
  - { KEY: oneOf, ISTYPE: list }
