id: jrid:0078
name: Wikidata Query Service Sparql Results (Wikiprov/Siegfried) (Generic)
markers:
  - { KEY: head, EXISTS: null }
  - { KEY: results, EXISTS: null }
  - { KEY: endpoint, IS: "https://query.wikidata.org/sparql" }
  - { KEY: provenance, EXISTS: null }
