id: jrid:1013
name: CityJSON Text Sequence (CityJSONSeq)
description: >-
  A city model in JSON Lines: a CityJSON header without objects, then one feature on each line.
category: geospatial
extensions: [jsonl]
mime: [application/city+json-seq]
versionAt: version
links:
  spec: https://github.com/cityjson/specs/blob/HEAD/specs/specs.bs
syntaxes: [jsonl]
markers:
  - { KEY: type, IS: CityJSON }
  - { KEY: CityObjects, IS: {} }
  - { KEY: vertices, IS: [] }
examples:
  - |
    {"type":"CityJSON","version":"2.0","CityObjects":{},"vertices":[]}
    {"type":"CityJSONFeature","id":"b1","CityObjects":{"b1":{"type":"Building"}},"vertices":[]}
nearMisses:
  - |
    {"type":"Building","id":"b1","vertices":[]}
    {"type":"Building","id":"b2","vertices":[]}
