id: jrid:1123
name: Claude Conversations Export
description: >-
  The conversations.json in an export of a Claude account.
category: personal
extensions: [json]
links:
  spec: https://github.com/Sinity/polylogue/blob/HEAD/docs/providers/claude-ai.md
syntaxes: [json]
markers:
  - { INDEX: 0, KEY: uuid, ISTYPE: string }
  - { INDEX: 0, KEY: updated_at, ISTYPE: string }
  - { INDEX: 0, KEY: chat_messages, ISTYPE: list }
examples:
  - |
    [{"uuid": "a1", "name": "Glazes", "created_at": "2024-05-01T09:00:00Z", "updated_at": "2024-05-01T09:05:00Z",
      "chat_messages": [{"uuid": "b2", "sender": "human", "text": "What is celadon?"}]}]
nearMisses:
  - |
    [{"id": 1, "updated_at": "2024-05-01", "chat_messages": []}]
