id: jrid:0071
name: Chrome Bookmarks
links:
  wikidata: http://www.wikidata.org/entity/Q105858840
  archive_team: http://fileformats.archiveteam.org/wiki/Chrome_bookmarks
markers:
  - { KEY: checksum, EXISTS: null }
  - { GOTO: roots, KEY: bookmark_bar, ISTYPE: map }
  - { KEY: version, ISTYPE: integer }
