id: jrid:1017
name: DataCite JSON
description: >-
  The metadata of a DOI in the DataCite schema, bare or as the DataCite REST API wraps it.
category: research
extensions: [json]
links:
  spec: https://github.com/datacite/schema/blob/HEAD/source/json/kernel-4.3/datacite_4.3_schema.json
syntaxes: [json, jsonl]
supersedes: [jrid:0040, jrid:1018, jrid:1044]
markers:
  - ANY:
      - - { KEY: creators, ISTYPE: list }
        - { KEY: titles, ISTYPE: list }
        - ANY:
            - { KEY: publicationYear, EXISTS: null }
            # The first releases wrote their keys with hyphens.
            - { KEY: publication-year, EXISTS: null }
      # One record of an API response, saved by itself.
      - - { GOTO: attributes, KEY: creators, ISTYPE: list }
        - { GOTO: attributes, KEY: titles, ISTYPE: list }
        - { GOTO: attributes, KEY: publicationYear, EXISTS: null }
      - - { GOTO: [data, attributes], KEY: creators, ISTYPE: list }
        - { GOTO: [data, attributes], KEY: titles, ISTYPE: list }
        - { GOTO: [data, attributes], KEY: publicationYear, EXISTS: null }
      - - { GOTO: [data, 0, attributes], KEY: creators, ISTYPE: list }
        - { GOTO: [data, 0, attributes], KEY: titles, ISTYPE: list }
        - { GOTO: [data, 0, attributes], KEY: publicationYear, EXISTS: null }
examples:
  - |
    {"doi": "10.5072/tides", "creators": [{"name": "Example Institute"}],
     "titles": [{"title": "Tide Tables"}], "publicationYear": 1998}
  - |
    {"data": {"type": "dois", "attributes":
     {"doi": "10.5072/tides", "creators": [{"name": "Example Institute"}],
     "titles": [{"title": "Tide Tables"}], "publicationYear": 1998}}}
  - |
    {"data": [{"type": "dois", "attributes":
     {"doi": "10.5072/tides", "creators": [{"name": "Example Institute"}],
     "titles": [{"title": "Tide Tables"}], "publicationYear": 1998}}]}
  - |
    {"id": "10.5072/tides", "type": "dois", "attributes":
     {"creators": [{"name": "Example Institute"}], "titles": [{"title": "Tide Tables"}],
     "publicationYear": 1998}}
nearMisses:
  - |
    {"title": "Tide Tables", "creators": ["Example Institute"], "publicationYear": 1998}
