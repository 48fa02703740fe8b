id: jrid:1412
name: InvenioRDM record
description: >-
  The metadata of a deposit in a repository that runs InvenioRDM, in that software's own schema.
category: heritage
extensions: [json]
links:
  spec: https://github.com/inveniosoftware/invenio-rdm-records/blob/HEAD/invenio_rdm_records/records/jsonschemas/records/record-v6.0.0.json
syntaxes: [json, jsonl]
layout: strict
markers:
  - { GOTO: [metadata, creators, 0], KEY: person_or_org, ISTYPE: map }
  - { GOTO: metadata, KEY: title, ISTYPE: string }
examples:
  - |
    {"metadata": {"title": "Tides", "creators": [{"person_or_org": {"type": "organizational",
     "name": "Port"}}]}}
nearMisses:
  - |
    {"metadata": {"title": "Tides", "creators": [{"name": "Port"}]}}
