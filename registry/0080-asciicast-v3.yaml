id: jrid:0080
name: asciicast (asciinema.org) v3
markers:
  - { KEY: version, ISTYPE: integer }
  - { KEY: term, ISTYPE: map }
