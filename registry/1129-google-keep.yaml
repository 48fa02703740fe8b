id: jrid:1129
name: Google Keep Note
description: >-
  One note or checklist from Google Keep, as Google Takeout exports it.
category: personal
extensions: [json]
links:
  spec: https://github.com/obsidianmd/obsidian-importer/blob/master/src/formats/keep/models.ts
syntaxes: [json]
markers:
  - { KEY: userEditedTimestampUsec, ISTYPE: number }
  - ANY:
      - { KEY: isTrashed, EXISTS: null }
      - { KEY: createdTimestampUsec, EXISTS: null }
examples:
  - |
    {"color": "DEFAULT", "isTrashed": false, "textContent": "Buy clay", "title": "", "userEditedTimestampUsec": 1714554000000000}
nearMisses:
  - |
    {"isTrashed": false, "isPinned": true, "textContent": "Buy clay", "edited": 1714554000}
