id: jrid:1520
name: Open Contracting Data Standard (OCDS) Data
description: >-
  Public tenders, awards and contracts as OCDS releases or records, alone or in a package. Bulk
  downloads have one to a line.
category: government
extensions: [json, jsonl]
versionAt: version
links:
  spec: https://github.com/open-contracting/ocdskit/blob/7bfe195659abb25185189fc89e474a5e9dd1df90/ocdskit/util.py
syntaxes: [json, jsonl]
markers:
  - ANY:
      # Oracle Cloud has an "ocid" too, but with no prefix of this shape.
      - { GOTO: [null, 0], KEY: ocid, REGEX: "^[A-Za-z]{2,4}-" }
      - - { KEY: ocid, ISTYPE: string }
        - { KEY: initiationType, IS: tender }
examples:
  - |
    {"uri": "https://example.org/1.json", "version": "1.1",
     "releases": [{"ocid": "ocds-000000-1", "id": "1", "tag": ["tender"]}]}
  - |
    {"version": "1.1", "records": [{"ocid": "ocds-000000-1", "releases": []}]}
  - |
    {"ocid": "ocds-000000-1", "id": "1", "tag": ["compiled"], "initiationType": "tender"}
nearMisses:
  - |
    {"records": [{"ocid": "ocid1.instance.oc1..example", "id": "1"}]}
