id: jrid:1121
name: Google Chat Export
description: >-
  The messages.json of one space or direct conversation in Google Takeout.
category: personal
extensions: [json]
links:
  spec: https://github.com/poesterlin/formabba/blob/HEAD/src/lib/types.ts
syntaxes: [json]
markers:
  - { GOTO: [messages, 0, creator], KEY: user_type, ISTYPE: string }
  - { GOTO: [messages, 0], KEY: topic_id, ISTYPE: string }
examples:
  - |
    {"messages": [{"creator": {"name": "Front Desk", "email": "desk@example.org", "user_type": "Human"},
      "created_date": "Wednesday, May 1, 2024 at 9:00:00 AM UTC", "text": "Open today", "topic_id": "a1"}]}
nearMisses:
  - |
    {"messages": [{"creator": {"name": "desk"}, "topic_id": "a1"}]}
