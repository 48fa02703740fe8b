id: jrid:1404
name: Wikibase entity
description: >-
  An item or property of Wikidata or another Wikibase, with its statements: alone, in an API
  response or in a dump.
category: heritage
extensions: [json, jsonl]
links:
  spec: https://github.com/Wikidata/Wikidata-Toolkit/blob/HEAD/wdtk-datamodel/src/main/java/org/wikidata/wdtk/datamodel/implementation/StatementImpl.java
syntaxes: [json, jsonl]
markers:
  - ANY:
      - - { KEY: id, ISTYPE: string }
        - { GOTO: [claims, null, 0], KEY: mainsnak, ISTYPE: map }
      - { GOTO: [entities, null, claims, null, 0], KEY: mainsnak, ISTYPE: map }
      - { INDEX: 0, GOTO: [claims, null, 0], KEY: mainsnak, ISTYPE: map }
examples:
  - |
    {"type": "item", "id": "Q1", "claims": {"P1": [{"mainsnak": {"snaktype": "novalue"}}]}}
  - |
    {"entities": {"Q1": {"id": "Q1", "claims": {"P1": [{"mainsnak": {"snaktype": "novalue"}}]}}}}
  - |
    [{"type": "item", "id": "Q1", "claims": {"P1": [{"mainsnak": {"snaktype": "novalue"}}]}}]
nearMisses:
  - |
    {"id": "policy-1", "claims": {"2020": [{"amount": 40}]}}
