id: jrid:0085
name: Vega visualization definition
links:
  wikidata: https://www.wikidata.org/entity/Q105857352
  archive_team: http://fileformats.archiveteam.org/wiki/Vega
markers:
  - { KEY: $schema, CONTAINS: "/schema/vega/" }
  - { KEY: autosize, EXISTS: null }
  - { KEY: data, ISTYPE: list }
  - { KEY: marks, ISTYPE: list }
