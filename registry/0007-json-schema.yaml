id: jrid:0007
name: json schema document
markers:
  - { KEY: $schema, STARTSWITH: "https://json-schema.org/" }
  - { KEY: $schema, ENDSWITH: "/schema" }
  - { KEY: $defs, EXISTS: null }
