id: jrid:1402
name: ROR organisation record
description: >-
  An organisation in the Research Organization Registry, or the list of them that makes up its
  data dump.
category: heritage
extensions: [json]
versionAt: [admin, last_modified, schema_version]
links:
  spec: https://github.com/ror-community/ror-schema/blob/HEAD/ror_schema_v2_1.json
syntaxes: [json, jsonl]
layout: strict
markers:
  # Other metadata cites organisations by the same identifier, without the year of founding.
  - ANY:
      - - { KEY: id, STARTSWITH: "https://ror.org/" }
        - { KEY: established, EXISTS: null }
      - - { INDEX: 0, KEY: id, STARTSWITH: "https://ror.org/" }
        - { INDEX: 0, KEY: established, EXISTS: null }
examples:
  - |
    {"id": "https://ror.org/000000000", "established": 1901,
     "names": [{"value": "Tide Institute"}]}
  - |
    [{"id": "https://ror.org/000000000", "name": "Tide Institute", "established": null}]
nearMisses:
  - |
    {"id": "https://ror.org/000000000", "name": "Tide Institute"}
