id: jrid:0014
name: Wikidata Query Service Sparql Results (WDQS) (Generic)
description: >-
  SPARQL results that record the Wikidata Query Service as their source, as siegfried's roy saves
  them when it harvests Wikidata.
category: heritage
extensions: [json]
links:
  spec: https://github.com/richardlehane/siegfried/blob/HEAD/cmd/roy/harvest_wikidata.go
syntaxes: [json]
markers:
  - { KEY: endpoint, IS: "https://query.wikidata.org/sparql" }
  - { KEY: head, ISTYPE: map }
  - { GOTO: results, KEY: bindings, ISTYPE: list }
examples:
  - |
    {
      "endpoint": "https://query.wikidata.org/sparql",
      "head": {"vars": ["item"]},
      "results": {"bindings": []}
    }
nearMisses:
  - |
    {
      "endpoint": "https://example.org/sparql",
      "head": {"vars": ["item"]},
      "results": {"bindings": []}
    }
