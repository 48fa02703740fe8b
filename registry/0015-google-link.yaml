id: jrid:0015
name: google link file
links:
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/1073
  wikidata: http://www.wikidata.org/entity/Q105856848
markers:
  - { KEY: url, STARTSWITH: "https://docs.google.com/open" }
