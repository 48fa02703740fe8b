id: jrid:0027
name: coriolis.io ship loadout
links:
  wikidata: http://www.wikidata.org/entity/Q105849952
markers:
  - { KEY: $schema, CONTAINS: coriolis.io/schemas/ship-loadout }
  - { KEY: name, EXISTS: null }
