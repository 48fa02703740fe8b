id: jrid:0041
name: Max Patch (Visual Programming Language) (Generic)
links:
  wikidata: http://www.wikidata.org/entity/Q105862509
  archive_team: http://fileformats.archiveteam.org/wiki/Max
markers:
  - { GOTO: patcher, KEY: fileversion, EXISTS: null }
  - { GOTO: patcher, KEY: appversion, ISTYPE: map }
  - { GOTO: patcher, KEY: bglocked, EXISTS: null }
