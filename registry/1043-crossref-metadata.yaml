id: jrid:1043
name: Crossref metadata
description: >-
  Bibliographic metadata from the Crossref REST API: a whole response, one work, or a batch of
  works.
category: heritage
extensions: [json, jsonl]
versionAt: message-version
links:
  spec: https://github.com/CrossRef/rest-api-doc/blob/HEAD/api_format.md
syntaxes: [json, jsonl]
layout: strict
supersedes: [jrid:1016]
markers:
  - ANY:
      - - { KEY: message-type, ISTYPE: string }
        - { KEY: message-version, ISTYPE: string }
        - { KEY: status, IS: ok }
      - - { GOTO: indexed, KEY: date-parts, ISTYPE: list }
        - { KEY: reference-count, ISTYPE: number }
      - - { GOTO: [items, 0, indexed], KEY: date-parts, ISTYPE: list }
        - { GOTO: [items, 0], KEY: reference-count, ISTYPE: number }
examples:
  - |
    {"status": "ok", "message-type": "work-list", "message-version": "1.0.0", "message": {"items": []}}
  - |
    {"indexed": {"date-parts": [[2020, 5, 1]]}, "reference-count": 0, "DOI": "10.5555/tides",
     "type": "book", "issued": {"date-parts": [[1998]]}}
  - |
    {"items": [
     {"indexed": {"date-parts": [[2020, 5, 1]]}, "reference-count": 0, "DOI": "10.5555/tides",
     "type": "book", "issued": {"date-parts": [[1998]]}}]}
nearMisses:
  - |
    {"status": "ok", "message-type": "greeting", "message": "Hello"}
