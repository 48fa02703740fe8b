id: jrid:0067
name: Trizbort.io Adventure Game Map
links:
  wikidata: http://www.wikidata.org/entity/Q105857377
markers:
  - { GOTO: settings, KEY: basic, EXISTS: null }
  - { GOTO: settings, KEY: grid, EXISTS: null }
  - { KEY: title, ISTYPE: string }
  - { KEY: author, ISTYPE: string }
  - { KEY: elements, ISTYPE: list }
  - { KEY: description, ISTYPE: string }
  - { KEY: startRoom, ISTYPE: integer }
