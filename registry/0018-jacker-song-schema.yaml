id: jrid:0018
name: jacker song
links:
  archive_team: http://fileformats.archiveteam.org/wiki/Jacker_song
markers:
  - { KEY: $schema, STARTSWITH: "http://json-schema.org/" }
  - { KEY: $schema, ENDSWITH: "/schema#" }
  - { KEY: name, IS: Document }
  - { KEY: is, IS: "http://largemind.com/schema/jacker-song-1#" }
  - { KEY: namespace, IS: jacker }
