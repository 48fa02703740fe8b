id: jrid:0062
name: JSON Playlist File (JSPF)
links:
  wikidata: http://www.wikidata.org/entity/Q105857388
markers:
  - { GOTO: playlist, KEY: title, ISTYPE: string }
  - { GOTO: playlist, KEY: track, ISTYPE: list }
