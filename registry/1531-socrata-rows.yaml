id: jrid:1531
name: Socrata Dataset Export
description: >-
  A table with its description and columns (rows.json), from one of the Socrata open data portals of
  cities and states.
category: government
extensions: [json]
links:
  spec: https://github.com/alapishah/christmas-tree-recycling/blob/2028fa4e0c0527170a9400a81c2280c776a8c7b2/rows.json
syntaxes: [json]
markers:
  - { GOTO: [meta, view], KEY: publicationAppendEnabled, ISTYPE: bool }
  - { GOTO: [meta, view], KEY: columns, ISTYPE: list }
examples:
  - |
    {"meta": {"view": {"id": "abcd-1234", "publicationAppendEnabled": false, "columns": []}}, "data": []}
nearMisses:
  - |
    {"meta": {"view": {"id": "grid", "columns": []}}, "data": []}
