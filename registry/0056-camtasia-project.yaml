id: jrid:0056
name: Camtasia TSCPROJ file
markers:
  - { KEY: title, EXISTS: null }
  - { KEY: description, EXISTS: null }
  - { KEY: author, EXISTS: null }
  - { KEY: height, ISTYPE: float }
  - { KEY: width, ISTYPE: float }
  - { GOTO: authoringClientName, KEY: name, EXISTS: null }
  - { KEY: metadata, EXISTS: null }
