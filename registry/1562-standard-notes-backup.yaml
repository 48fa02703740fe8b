id: jrid:1562
name: Standard Notes Backup
description: >-
  The notes, tags and settings of a Standard Notes account, in plain text or encrypted.
category: personal
extensions: [txt, json]
versionAt: version
links:
  spec: https://github.com/standardnotes/app/blob/7e251262d770cfc9d791115b9c18b862c49e4e03/packages/models/src/Domain/Abstract/Contextual/BackupFile.ts
syntaxes: [json]
markers:
  - { GOTO: [items, 0], KEY: uuid, ISTYPE: string }
  - ANY:
      - { GOTO: [items, null], KEY: content_type, IS: Note }
      - { GOTO: [items, null], KEY: content_type, STARTSWITH: "SN|" }
examples:
  - |
    {"version": "004", "items": [{"uuid": "a1", "content_type": "Note", "content": {"text": "Buy clay"}}]}
  - |
    {"version": "004", "items": [{"uuid": "a1", "content_type": "SN|ItemsKey", "content": "004:00"}]}
nearMisses:
  - |
    {"items": [{"uuid": "a1", "content_type": "text/plain", "content": "Buy clay"}]}
