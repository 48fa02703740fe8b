id: jrid:1156
name: jsonid Analysis
description: >-
  What jsonid --analyse prints for one document: its shape and its fingerprints.
category: heritage
extensions: [json]
links:
  spec: https://github.com/ffdev-info/jsonid/blob/main/src/jsonid/analysis.py
syntaxes: [json, jsonl]
markers:
  - { KEY: agent, STARTSWITH: jsonid/ }
  - { KEY: fingerprint, ISTYPE: map }
examples:
  - |
    {"number_of_lines": 2, "fingerprint": {"unf": "UNF:6:AA==", "cid": "bafk"}, "doctype": "JSONL", "encoding": "UTF-8", "agent": "jsonid/0.1.0 (json2pronom)"}
nearMisses:
  - |
    {"fingerprint": {"unf": "UNF:6:AA=="}, "agent": "crawler/1.0"}
