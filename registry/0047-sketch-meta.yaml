id: jrid:0047
name: Sketch project file meta.json (Generic)
links:
  archive_team: http://fileformats.archiveteam.org/wiki/Sketch
markers:
  - { KEY: commit, EXISTS: null }
  - { KEY: pagesAndArtboards, ISTYPE: map }
  - { KEY: appVersion, EXISTS: null }
  - { KEY: build, EXISTS: null }
  - { KEY: created, ISTYPE: map }
