id: jrid:1403
name: OpenAlex entity
description: >-
  A work, author, institution or other entity of the OpenAlex catalogue: one record, a page of API
  results, or a part of the snapshot.
category: heritage
extensions: [json, jsonl]
links:
  spec: https://github.com/ourresearch/openalex-docs/blob/HEAD/api-entities/authors/author-object.md
syntaxes: [json, jsonl]
layout: strict
markers:
  - ANY:
      - - { KEY: id, STARTSWITH: "https://openalex.org/" }
        - { KEY: display_name, EXISTS: null }
        - ANY:
            - { KEY: ids, EXISTS: null }
            - { KEY: works_count, EXISTS: null }
      - - { GOTO: [results, 0, ids], KEY: openalex, STARTSWITH: "https://openalex.org/" }
        - { GOTO: [results, 0], KEY: display_name, EXISTS: null }
examples:
  - |
    {"id": "https://openalex.org/W1", "display_name": "Tides",
     "ids": {"openalex": "https://openalex.org/W1"}}
  - |
    {"id": "https://openalex.org/keywords/tides", "display_name": "Tides", "works_count": 4}
  - |
    {"meta": {"count": 1}, "results": [{"display_name": "Tides",
     "ids": {"openalex": "https://openalex.org/W1"}}]}
nearMisses:
  - |
    {"title": "Tides", "ids": {"doi": "10.5555/tides", "openalex": "https://openalex.org/W1"}}
