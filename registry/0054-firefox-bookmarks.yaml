id: jrid:0054
name: Firefox Bookmarks Backup File
links:
  wikidata: http://www.wikidata.org/entity/Q105857338
  archive_team: http://fileformats.archiveteam.org/wiki/Firefox_bookmarks
markers:
  - { KEY: guid, EXISTS: null }
  - { KEY: title, EXISTS: null }
  - { KEY: id, ISTYPE: integer }
  - { KEY: children, ISTYPE: list }
  - { KEY: root, IS: placesRoot }
