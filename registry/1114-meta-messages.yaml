id: jrid:1114
name: Facebook or Instagram Message Thread
description: >-
  One conversation (message_1.json) in a download of a Facebook, Messenger or Instagram account.
category: personal
extensions: [json]
links:
  spec: https://github.com/timelinize/timelinize/blob/main/datasources/facebook/models.go
syntaxes: [json]
markers:
  # They follow the messages when the keys are sorted.
  - { KEY: participants, ISTYPE: list, NEAR: either }
  - { GOTO: [messages, 0], KEY: sender_name, ISTYPE: string }
  - { GOTO: [messages, 0], KEY: timestamp_ms, ISTYPE: number }
examples:
  - |
    {
      "participants": [{"name": "Example Archive"}],
      "messages": [{"sender_name": "Example Archive", "timestamp_ms": 1714554000000, "content": "Open today"}],
      "thread_path": "inbox/example_1"
    }
nearMisses:
  - |
    {"participants": ["desk"], "messages": [{"sender": "desk", "timestamp": 1714554000}]}
