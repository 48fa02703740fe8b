id: jrid:1112
name: Telegram Chat Export
description: >-
  The result.json that Telegram Desktop writes for one chat, group or channel.
category: personal
extensions: [json]
links:
  spec: https://github.com/telegramdesktop/tdesktop/blob/dev/Telegram/SourceFiles/export/output/export_output_json.cpp
syntaxes: [json]
markers:
  - KEY: type
    REGEX: ^(personal_chat|bot_chat|saved_messages|replies|verification_codes|private_group|(private|public)_(supergroup|channel))$
  - { KEY: id, ISTYPE: number }
  - { KEY: messages, ISTYPE: list }
examples:
  - |
    {
     "name": "Notices",
     "type": "public_channel",
     "id": 1001,
     "messages": [{"id": 1, "type": "message", "date": "2024-05-01T09:00:00", "text": "Open today"}]
    }
nearMisses:
  - |
    {"name": "Notices", "type": "channel", "id": 1001, "messages": []}
