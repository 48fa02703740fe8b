id: jrid:0072
name: asciicast (asciinema.org) v1
markers:
  - { KEY: version, ISTYPE: integer }
  - { KEY: width, ISTYPE: integer }
  - { KEY: height, ISTYPE: integer }
  - { KEY: duration, ISTYPE: float }
  - { KEY: command, ISTYPE: string }
  - { KEY: title, ISTYPE: string }
  - { KEY: env, EXISTS: null }
  - { KEY: stdout, EXISTS: null }
