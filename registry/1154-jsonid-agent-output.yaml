id: jrid:1154
name: jsonid Agent Output
description: >-
  What jsonid --agentout prints for one file: its path and the formats found.
category: heritage
extensions: [json]
links:
  spec: https://github.com/ffdev-info/jsonid/blob/main/src/jsonid/output.py
syntaxes: [json, jsonl]
markers:
  - { KEY: agent, STARTSWITH: jsonid/ }
  - { KEY: results, ISTYPE: list }
examples:
  - |
    {"path": "a.json", "results": ["application/json; charset=UTF-8; ref=jrid:JSON"], "count": 1, "agent": "jsonid/0.1.0 (json2pronom)"}
nearMisses:
  - |
    {"path": "a.json", "results": [], "count": 0, "agent": "crawler/1.0"}
