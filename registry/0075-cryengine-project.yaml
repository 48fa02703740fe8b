id: jrid:0075
name: CryProject file for CryEngine
links:
  wikidata: http://www.wikidata.org/entity/Q105850591
markers:
  - { KEY: version, ISTYPE: integer }
  - { KEY: type, ISTYPE: string }
  - { KEY: info, ISTYPE: map }
  - { KEY: content, ISTYPE: map }
