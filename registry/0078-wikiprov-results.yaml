id: jrid:0078
name: Wikidata Query Service Sparql Results (Wikiprov/Siegfried) (Generic)
description: >-
  Wikidata query results to which wikiprov has added the revision history of each item; siegfried
  builds its Wikidata identifier from them.
category: heritage
extensions: [json]
links:
  spec: https://github.com/ross-spencer/wikiprov/blob/HEAD/pkg/spargo/spargo.go
syntaxes: [json]
markers:
  - { KEY: endpoint, IS: "https://query.wikidata.org/sparql" }
  - { KEY: head, ISTYPE: map }
  - { GOTO: results, KEY: bindings, ISTYPE: list }
  - { KEY: provenance, EXISTS: null, NEAR: either }
examples:
  - |
    {
      "endpoint": "https://query.wikidata.org/sparql",
      "head": {"vars": ["item"]},
      "results": {"bindings": []},
      "provenance": [{"Title": "Q2063"}]
    }
nearMisses:
  - |
    {
      "endpoint": "https://query.wikidata.org/sparql",
      "head": {"vars": ["item"]},
      "results": {"bindings": []}
    }
