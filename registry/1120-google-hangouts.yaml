id: jrid:1120
name: Google Hangouts Export
description: >-
  The Hangouts.json of Google Takeout, with every conversation of an account.
category: personal
extensions: [json]
links:
  spec: https://github.com/MasterScrat/Chatistics/blob/master/parsers/hangouts.py
syntaxes: [json]
markers:
  # The second is the older layout.
  - ANY:
      - {
          GOTO: [conversations, 0, conversation, conversation],
          KEY: participant_data,
          ISTYPE: list,
        }
      - { GOTO: [conversation_state, 0], KEY: conversation_state, ISTYPE: map }
examples:
  - |
    {"conversations": [{"conversation": {"conversation": {"participant_data": [{"id": {"chat_id": "1"}}]}}, "events": []}]}
  - |
    {"conversation_state": [{"conversation_id": {"id": "a1"}, "conversation_state": {"event": []}}]}
nearMisses:
  - |
    {"conversations": [{"conversation": {"id": "a1"}, "events": []}]}
