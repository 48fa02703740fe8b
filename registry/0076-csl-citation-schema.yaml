id: jrid:0076
name: Citation Style Language Citation (CSL-JSON) Schema
markers:
  - { KEY: $schema, STARTSWITH: "http://json-schema.org/" }
  - { KEY: $schema, ENDSWITH: "/schema#" }
  - { KEY: $id, STARTSWITH: "https://resource.citationstyles.org/schema/" }
  - { KEY: $id, ENDSWITH: "/input/json/csl-citation.json" }
  - { KEY: type, IS: object }
  - { KEY: properties, ISTYPE: map }
