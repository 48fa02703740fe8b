id: jrid:0026
name: Parcore Schema Document
markers:
  - { KEY: $id, STARTSWITH: "http://www.parcore.org/schema/" }
  - { KEY: $schema, EXISTS: null }
  - { KEY: definitions, ISTYPE: map }
