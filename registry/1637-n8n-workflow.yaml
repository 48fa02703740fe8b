id: jrid:1637
name: n8n Workflow
description: >-
  An automation made in n8n: its nodes, their parameters and the connections between them.
category: software
extensions: [json]
links:
  spec: https://github.com/n8n-io/n8n/blob/6c619e7b358af27f93407e137e9308eb574cde5f/packages/cli/src/public-api/v1/handlers/workflows/spec/schemas/node.yml
syntaxes: [json]
markers:
  - { GOTO: [nodes, null], KEY: type, CONTAINS: n8n-nodes- }
  - { GOTO: [nodes, null], KEY: position, ISTYPE: list }
examples:
  - |
    {"nodes": [{"name": "Start", "type": "n8n-nodes-base.manualTrigger", "position": [0, 0]}],
     "connections": {}}
nearMisses:
  - |
    {"nodes": [{"name": "Start", "type": "trigger", "position": [0, 0]}], "connections": {}}
