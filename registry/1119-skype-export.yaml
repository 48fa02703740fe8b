id: jrid:1119
name: Skype Conversations Export
description: >-
  The messages.json in an export of a Skype account's chat history.
category: personal
extensions: [json]
links:
  spec: https://github.com/suurjaak/Skyperious/blob/master/src/skyperious/live.py
syntaxes: [json]
markers:
  # 8: is the prefix of Skype's user identifiers.
  - { KEY: userId, STARTSWITH: "8:" }
  - { KEY: exportDate, ISTYPE: string }
  - { KEY: conversations, ISTYPE: list }
examples:
  - |
    {"userId": "8:example", "exportDate": "2024-05-01T09:00", "conversations": [{"id": "8:desk", "MessageList": []}]}
nearMisses:
  - |
    {"userId": "u81", "exportDate": "2024-05-01", "conversations": []}
