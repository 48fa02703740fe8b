id: jrid:1132
name: Day One Journal Export
description: >-
  The entries of one journal from the Day One diary app.
category: personal
extensions: [json]
versionAt: [metadata, version]
links:
  spec: https://github.com/quantumgardener/dayone-to-obsidian/blob/master/splitfile.py
syntaxes: [json]
markers:
  - { GOTO: metadata, KEY: version, ISTYPE: string }
  - { GOTO: [entries, 0], KEY: uuid, ISTYPE: string }
  - { GOTO: [entries, 0], KEY: creationDate, ISTYPE: string }
  - ANY:
      - { GOTO: [entries, 0], KEY: starred, EXISTS: null }
      - { GOTO: [entries, 0], KEY: timeZone, EXISTS: null }
examples:
  - |
    {"metadata": {"version": "1.0"},
     "entries": [{"uuid": "A1", "creationDate": "2024-05-01T09:00:00Z", "timeZone": "Europe/London", "text": "Rain"}]}
nearMisses:
  - |
    {"metadata": {"version": "1.0"}, "entries": [{"uuid": "A1", "date": "2024-05-01", "starred": true}]}
