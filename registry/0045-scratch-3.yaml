id: jrid:0045
name: Scratch Visual Programming Language - project.json
version: "3.0"
markers:
  - { KEY: targets, ISTYPE: list }
  - { KEY: meta, EXISTS: null }
  - { GOTO: meta, KEY: semver, IS: "3.0.0" }
