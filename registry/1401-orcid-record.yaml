id: jrid:1401
name: ORCID record
description: >-
  A researcher's identifier, names, affiliations and works, as the ORCID API returns them from
  version 2 on.
category: heritage
extensions: [json]
links:
  spec: https://github.com/ORCID/orcid-model/blob/HEAD/src/main/resources/record_3.0/record-3.0.xsd
syntaxes: [json, jsonl]
markers:
  - { GOTO: orcid-identifier, KEY: path, ISTYPE: string }
  - { KEY: person, ISTYPE: map }
examples:
  - |
    {"orcid-identifier": {"path": "0000-0000-0000-0001", "host": "orcid.org"},
     "person": {"name": null}}
nearMisses:
  - |
    {"result": [{"orcid-identifier": {"path": "0000-0000-0000-0001"}}], "num-found": 1}
