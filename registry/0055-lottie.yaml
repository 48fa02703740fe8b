id: jrid:0055
name: Lottie vector graphics
links:
  wikidata: http://www.wikidata.org/entity/Q98855048
  archive_team: http://fileformats.archiveteam.org/wiki/Lottie
markers:
  - { KEY: h, EXISTS: null }
  - { KEY: w, EXISTS: null }
  - { KEY: assets, ISTYPE: list }
  - { KEY: layers, ISTYPE: list }
