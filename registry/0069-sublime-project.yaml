id: jrid:0069
name: Sublime Text Project
links:
  wikidata: http://www.wikidata.org/entity/Q105852854
markers:
  - { KEY: folders, ISTYPE: list }
