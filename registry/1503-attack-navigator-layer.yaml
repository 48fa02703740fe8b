id: jrid:1503
name: MITRE ATT&CK Navigator Layer
description: >-
  Scores, colours and comments laid over the techniques of an ATT&CK matrix.
category: security
extensions: [json]
links:
  spec: https://github.com/mitre-attack/attack-navigator/blob/5f3c6ad136927b43cb15af330aa2858ababafebb/layers/spec/v4.5/layerformat.md
syntaxes: [json]
markers:
  - { KEY: domain, ISTYPE: string }
  - { GOTO: [techniques, 0], KEY: techniqueID, ISTYPE: string }
examples:
  - |
    {"name": "Coverage", "domain": "enterprise-attack", "techniques": [{"techniqueID": "T1566"}]}
nearMisses:
  - |
    {"domain": "pottery", "techniques": [{"id": "T1", "name": "Coiling"}]}
