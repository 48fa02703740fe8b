id: jrid:0082
name: Tldraw v2
links:
  wikidata: http://www.wikidata.org/entity/Q137039604
  archive_team: http://fileformats.archiveteam.org/wiki/Tldraw
markers:
  - { KEY: tldrawFileFormatVersion, ISTYPE: integer }
  - { KEY: records, ISTYPE: list }
  - { GOTO: schema, KEY: schemaVersion, IS: 2 }
