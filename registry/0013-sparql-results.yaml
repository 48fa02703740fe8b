id: jrid:0013
name: SPARQL Query Results (W3C) (Generic)
markers:
  - { KEY: head, EXISTS: null }
  - { KEY: results, EXISTS: null }
