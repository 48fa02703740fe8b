id: jrid:0040
name: JSON API
mime: [application/vnd.api+json]
links:
  archive_team: http://fileformats.archiveteam.org/wiki/JSON_API
markers:
  - { KEY: jsonapi, ISTYPE: map }
