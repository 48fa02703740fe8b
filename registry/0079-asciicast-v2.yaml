id: jrid:0079
name: asciicast (asciinema.org) v2
markers:
  - { KEY: version, ISTYPE: integer }
  - { KEY: width, ISTYPE: integer }
  - { KEY: height, ISTYPE: integer }
