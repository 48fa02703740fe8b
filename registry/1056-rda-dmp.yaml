id: jrid:1056
name: Machine-actionable data management plan (maDMP)
description: >-
  A data management plan in the common standard of the Research Data Alliance.
category: research
extensions: [json]
links:
  spec: https://github.com/RDA-DMP-Common/RDA-DMP-Common-Standard/blob/HEAD/examples/JSON/JSON-schema/1.1/maDMP-schema-1.1.json
syntaxes: [json]
markers:
  - { GOTO: [dmp, dmp_id], KEY: identifier, ISTYPE: string }
examples:
  - |
    {"dmp": {"title": "Tide survey", "dmp_id": {"identifier": "https://example.org/plan", "type": "url"},
     "dataset": []}}
nearMisses:
  - |
    {"dmp": {"enabled": true, "dmp_id": 4}}
