id: jrid:0021
name: Tweet Object
links:
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/1311
  wikidata: http://www.wikidata.org/entity/Q85415600
markers:
  - { KEY: created_at, ISTYPE: string }
  - { KEY: id, ISTYPE: integer }
  - { KEY: id_str, ISTYPE: string }
  - { KEY: user, ISTYPE: map }
