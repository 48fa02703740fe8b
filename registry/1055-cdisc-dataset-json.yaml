id: jrid:1055
name: CDISC Dataset-JSON
description: >-
  A table of clinical study data in the CDISC exchange format. In JSON Lines, the metadata is on
  the first line and a row on each of the rest.
category: research
extensions: [json, ndjson]
versionAt: datasetJSONVersion
links:
  spec: https://github.com/cdisc-org/DataExchange-DatasetJson/blob/HEAD/doc/dataset-json1-1.md
syntaxes: [json, jsonl]
markers:
  - ANY:
      - { KEY: datasetJSONVersion, ISTYPE: string }
      # The drafts before 1.0 state no version.
      - { GOTO: clinicalData, KEY: itemGroupData, ISTYPE: map }
      - { GOTO: referenceData, KEY: itemGroupData, ISTYPE: map }
examples:
  - |
    {"datasetJSONVersion": "1.1.0", "datasetJSONCreationDateTime": "2020-05-01T00:00:00", "name": "VS",
     "columns": [{"name": "VSSEQ"}], "rows": [[1]]}
  - |
    {"datasetJSONVersion": "1.1.0", "datasetJSONCreationDateTime": "2020-05-01T00:00:00", "name": "VS"}
    [1]
  - |
    {"clinicalData": {"studyOID": "S1", "itemGroupData": {"IG.VS": {"name": "VS", "itemData": [[1]]}}}}
nearMisses:
  - |
    {"name": "VS", "columns": [{"name": "VSSEQ"}], "rows": [[1]]}
  - |
    {"clinicalData": {"studyOID": "S1", "itemGroupData": [{"itemGroupOID": "IG.VS"}]}}
