id: jrid:0052
name: "ipuz: open format for puzzles"
links:
  wikidata: http://www.wikidata.org/entity/Q105857590
  archive_team: http://fileformats.archiveteam.org/wiki/IPUZ
markers:
  - { KEY: version, STARTSWITH: "http://ipuz.org/" }
  - { KEY: kind, ISTYPE: list }
  - { KEY: puzzle, ISTYPE: list }
