id: jrid:1041
name: CSV on the Web (CSVW) metadata
description: >-
  A description of the columns and dialect of one or more CSV files, in the W3C metadata
  vocabulary for tabular data.
category: research
extensions: [json]
mime: [application/csvm+json]
links:
  spec: https://github.com/w3c/csvw/blob/HEAD/metadata/index.html
syntaxes: [json]
supersedes: [jrid:0009, jrid:0035, jrid:1039]
markers:
  - { KEY: "@context", HAS: { ENDSWITH: www.w3.org/ns/csvw } }
examples:
  - |
    {"@context": ["http://www.w3.org/ns/csvw", {"@language": "en"}], "url": "tides.csv",
     "tableSchema": {"columns": [{"name": "depth"}]}}
nearMisses:
  - |
    {"@context": {"csvw": "http://www.w3.org/ns/csvw#"}, "url": "tides.csv"}
