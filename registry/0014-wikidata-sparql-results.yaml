id: jrid:0014
name: Wikidata Query Service Sparql Results (WDQS) (Generic)
markers:
  - { KEY: head, EXISTS: null }
  - { KEY: results, EXISTS: null }
  - { KEY: endpoint, IS: "https://query.wikidata.org/sparql" }
