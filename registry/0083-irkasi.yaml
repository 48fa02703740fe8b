id: jrid:0083
name: Irkasi visual thinking tool
links:
  archive_team: http://fileformats.archiveteam.org/wiki/Tldraw
markers:
  - { KEY: schema, ISTYPE: map }
  - { KEY: shapes, ISTYPE: list }
  - { KEY: rootShapeIds, ISTYPE: list }
  - { KEY: bindings, ISTYPE: list }
  - { KEY: assets, ISTYPE: list }
