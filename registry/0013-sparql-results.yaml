id: jrid:0013
name: SPARQL Query Results (W3C) (Generic)
description: >-
  The answer of a SPARQL endpoint: rows of variable bindings for a SELECT query, or a boolean for
  an ASK query.
category: web
extensions: [srj, json]
mime: [application/sparql-results+json]
links:
  spec: https://github.com/w3c/sparql-results-json/blob/HEAD/spec/index.html
  wikidata: http://www.wikidata.org/entity/Q18609762
syntaxes: [json]
layout: strict
markers:
  - ANY:
      - - { KEY: head, ISTYPE: map, NEAR: either }
        - { GOTO: results, KEY: bindings, ISTYPE: list }
      - - { KEY: head, ISTYPE: map }
        - { KEY: boolean, ISTYPE: bool }
examples:
  - |
    {"head": {"vars": ["item"]}, "results": {"bindings": []}}
  - |
    {"head": {}, "boolean": true}
nearMisses:
  - |
    {"head": {"status": 200}, "results": [{"title": "Kilns"}]}
