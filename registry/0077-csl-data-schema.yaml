id: jrid:0077
name: Citation Style Language Input Data Schema
markers:
  - { KEY: $schema, STARTSWITH: "http://json-schema.org/" }
  - { KEY: $schema, ENDSWITH: "/schema#" }
  - { KEY: $id, STARTSWITH: "https://resource.citationstyles.org/schema/" }
  - { KEY: $id, ENDSWITH: "/input/json/csl-data.json" }
  - { KEY: type, IS: array }
  - { KEY: items, ISTYPE: map }
  - { KEY: definitions, ISTYPE: map }
