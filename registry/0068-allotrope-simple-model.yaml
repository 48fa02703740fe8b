id: jrid:0068
name: Allotrope Simple Model (Allotrope Foundation)
links:
  wikidata: http://www.wikidata.org/entity/Q131232260
markers:
  - { KEY: $asm.manifest, STARTSWITH: "http://purl.allotrope.org/manifests/" }
