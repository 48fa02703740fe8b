id: jrid:1113
name: Telegram Account Export
description: >-
  The result.json that Telegram Desktop writes for a whole account: profile, contacts and chats.
category: personal
extensions: [json]
links:
  spec: https://github.com/telegramdesktop/tdesktop/blob/dev/Telegram/SourceFiles/export/output/export_output_json.cpp
syntaxes: [json]
# Byte signatures also find the chats inside.
supersedes: [jrid:1112]
markers:
  # The text of about is in the user's language, and the user chooses the sections.
  - { KEY: about, ISTYPE: string }
  - ANY:
      - { GOTO: personal_information, KEY: user_id, ISTYPE: number }
      - - { GOTO: chats, KEY: about, ISTYPE: string }
        - { GOTO: chats, KEY: list, ISTYPE: list }
      - - { GOTO: contacts, KEY: about, ISTYPE: string }
        - { GOTO: contacts, KEY: list, ISTYPE: list }
examples:
  - |
    {"about": "Your data.", "personal_information": {"user_id": 1001}}
  - |
    {"about": "Your data.", "chats": {"about": "Your chats.", "list": [{"type": "saved_messages", "id": 1001, "messages": []}]}}
  - |
    {"about": "Your data.", "contacts": {"about": "Your contacts.", "list": []}}
nearMisses:
  - |
    {"about": "A reading room", "contacts": {"email": "desk@example.org"}}
