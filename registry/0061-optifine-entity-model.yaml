id: jrid:0061
name: JSON Entity Model (Minecraft OptiFine)
links:
  wikidata: http://www.wikidata.org/entity/Q105857389
markers:
  - { KEY: models, ISTYPE: list }
