id: jrid:0028
name: coriolis.io ship loadout (schema)
markers:
  - { KEY: $schema, STARTSWITH: "http://json-schema.org/" }
  - { KEY: $schema, ENDSWITH: "/schema#" }
  - { KEY: id, STARTSWITH: "https://coriolis.io/schemas/ship-loadout/" }
