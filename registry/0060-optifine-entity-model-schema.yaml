id: jrid:0060
name: JSON Entity Model Schema (Minecraft OptiFine)
links:
  wikidata: http://www.wikidata.org/entity/Q105857389
markers:
  - { KEY: $schema, STARTSWITH: "http://json-schema.org" }
  - { KEY: $schema, ENDSWITH: "/schema" }
  - { KEY: title, IS: Custom Entity Models Model }
  - { KEY: type, IS: object }
  - { GOTO: properties, KEY: models, ISTYPE: map }
  - { KEY: required, IS: [models] }
  - { KEY: additionalProperties, ISTYPE: bool }
