id: jrid:0050
name: Data Package Table Dialect (Datapackage.org (Open Knowledge Foundation))
markers:
  - { KEY: $schema, STARTSWITH: "http://json-schema.org/" }
  - { KEY: $schema, ENDSWITH: "/schema#" }
  - { KEY: title, IS: Table Dialect }
  - { KEY: type, IS: object }
  - { KEY: properties, ISTYPE: map }
