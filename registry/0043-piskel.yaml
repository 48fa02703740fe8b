id: jrid:0043
name: PiskelApp Canvas (Generic)
links:
  archive_team: http://fileformats.archiveteam.org/wiki/Piskel_canvas
markers:
  - { KEY: modelVersion, ISTYPE: integer }
  - { GOTO: piskel, KEY: name, EXISTS: null }
  - { GOTO: piskel, KEY: description, EXISTS: null }
  - { GOTO: piskel, KEY: layers, ISTYPE: list }
