id: jrid:1133
name: Trello Board Export
description: >-
  One Trello board, with its lists, cards and history.
category: personal
extensions: [json]
links:
  spec: https://github.com/mattermost/focalboard/blob/main/import/trello/trello.ts
syntaxes: [json]
markers:
  # A card's address has /c/.
  - { KEY: url, STARTSWITH: "https://trello.com/b/" }
  - { KEY: closed, ISTYPE: bool }
  - { KEY: prefs, ISTYPE: map }
examples:
  - |
    {"id": "a1", "name": "Ingest", "closed": false, "url": "https://trello.com/b/a1/ingest", "prefs": {}, "cards": [], "lists": []}
nearMisses:
  - |
    {"id": "b2", "name": "Scan maps", "closed": false, "url": "https://trello.com/c/b2/1-scan-maps"}
