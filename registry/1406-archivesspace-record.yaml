id: jrid:1406
name: ArchivesSpace record
description: >-
  A collection, component, agent or other record in the JSONModel form that the ArchivesSpace API
  reads and writes.
category: heritage
extensions: [json]
links:
  spec: https://github.com/archivesspace-labs/ArchivesSnake/blob/HEAD/asnake/jsonmodel/__init__.py
syntaxes: [json, jsonl]
layout: strict
markers:
  - { KEY: jsonmodel_type, ISTYPE: string }
examples:
  - |
    {"jsonmodel_type": "resource", "title": "Harbour Board papers", "level": "collection"}
nearMisses:
  - |
    {"type": "object", "properties": {"jsonmodel_type": {"type": "string"}}}
