id: jrid:0009
name: JSON-LD (Generic)
links:
  archive_team: http://fileformats.archiveteam.org/wiki/JSON-LD
markers:
  - { KEY: "@context", EXISTS: null }
  - { KEY: id, EXISTS: null }
