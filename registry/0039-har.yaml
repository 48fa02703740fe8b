id: jrid:0039
name: HAR (HTTP Archive) (Generic)
links:
  wikidata: http://www.wikidata.org/entity/Q13422998
  archive_team: http://fileformats.archiveteam.org/wiki/HAR
markers:
  - { GOTO: log, KEY: version, ISTYPE: string }
  - { GOTO: log, KEY: creator, ISTYPE: map }
  - { GOTO: log, KEY: entries, ISTYPE: list }
