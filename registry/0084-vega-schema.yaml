id: jrid:0084
name: Vega visualization specification language schema
links:
  wikidata: https://www.wikidata.org/entity/Q105857352
  archive_team: http://fileformats.archiveteam.org/wiki/Vega
markers:
  - { KEY: $schema, CONTAINS: json-schema.org }
  - { KEY: $schema, CONTAINS: "/schema" }
  - { KEY: title, CONTAINS: Vega Visualization Specification Language }
  - { GOTO: definitions, KEY: autosize, ISTYPE: map }
  - { GOTO: definitions, KEY: axis, ISTYPE: map }
  - { GOTO: definitions, KEY: labelOverlap, ISTYPE: map }
  - { GOTO: definitions, KEY: tickBand, ISTYPE: map }
  - { GOTO: definitions, KEY: tickCount, ISTYPE: map }
  - { GOTO: definitions, KEY: background, ISTYPE: map }
