id: jrid:0019
name: JSON Patch
mime: [application/json-patch+json]
links:
  archive_team: http://fileformats.archiveteam.org/wiki/JSON_Patch
  rfc: https://datatracker.ietf.org/doc/html/rfc6902
markers:
  - { INDEX: 0, KEY: op, EXISTS: null }
  - { INDEX: 0, KEY: path, EXISTS: null }
