id: jrid:0053
name: SNIA Self-contained Information Retention Format (SIRF)
links:
  wikidata: http://www.wikidata.org/entity/Q29905354
  loc: https://www.loc.gov/preservation/digital/formats/fdd/fdd000584.shtml
markers:
  - { KEY: catalogId, EXISTS: null }
  - { KEY: containerInformation, EXISTS: null }
  - { KEY: objectsSet, EXISTS: null }
