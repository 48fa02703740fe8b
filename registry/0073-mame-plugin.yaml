id: jrid:0073
name: MAME Plugin (JSON)
links:
  wikidata: http://www.wikidata.org/entity/Q105857365
  archive_team: http://fileformats.archiveteam.org/wiki/MAME
markers:
  - { GOTO: plugin, KEY: name, ISTYPE: string }
  - { GOTO: plugin, KEY: description, ISTYPE: string }
  - { GOTO: plugin, KEY: version, ISTYPE: string }
  - { GOTO: plugin, KEY: author, ISTYPE: string }
  - { GOTO: plugin, KEY: type, ISTYPE: string }
  - { GOTO: plugin, KEY: start, ISTYPE: string }
