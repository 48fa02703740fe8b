id: jrid:0046
name: Scratch Visual Programming Language - project.json
version: "2.0"
links:
  archive_team: http://fileformats.archiveteam.org/wiki/Scratch_2.0_File_Format
markers:
  - { KEY: objName, EXISTS: null }
  - { KEY: costumes, EXISTS: null }
  - { KEY: children, EXISTS: null }
  - { KEY: penLayerMD5, EXISTS: null }
  - { KEY: info, EXISTS: null }
  - { GOTO: info, KEY: userAgent, EXISTS: null }
