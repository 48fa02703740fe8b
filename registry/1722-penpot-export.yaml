id: jrid:1722
name: Penpot File
description: >-
  One or more designs exported from Penpot 2.
category: creative
extensions: [penpot]
versionAt: version
links:
  spec: https://github.com/penpot/penpot/blob/HEAD/backend/src/app/binfile/v3.clj
syntaxes: [json]
container:
  member: manifest.json
markers:
  - { KEY: type, IS: penpot/export-files }
examples:
  - |
    {"type": "penpot/export-files", "version": 1, "files": []}
nearMisses:
  - |
    {"type": "export-files", "version": 1, "files": []}
