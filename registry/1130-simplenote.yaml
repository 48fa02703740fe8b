id: jrid:1130
name: Simplenote Export
description: >-
  The notes.json in an export of a Simplenote account.
category: personal
extensions: [json]
links:
  spec: https://github.com/Automattic/simplenote-electron/blob/trunk/lib/utils/export/export-notes.ts
syntaxes: [json]
markers:
  # trashedNotes is left out because it follows all the other notes.
  - { GOTO: [activeNotes, 0], KEY: content, ISTYPE: string }
  - { GOTO: [activeNotes, 0], KEY: creationDate, ISTYPE: string }
examples:
  - |
    {"activeNotes": [{"id": "a1", "content": "Buy clay", "creationDate": "2024-05-01T09:00:00.000Z"}], "trashedNotes": []}
nearMisses:
  - |
    {"activeNotes": [{"pitch": 60, "velocity": 90}]}
