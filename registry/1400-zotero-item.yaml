id: jrid:1400
name: Zotero API item
description: >-
  A reference, note or attachment record from a Zotero library, or a list of them, as the Zotero
  Web API returns it.
category: heritage
extensions: [json]
links:
  spec: https://www.zotero.org/support/dev/web_api/write_api
syntaxes: [json, jsonl]
markers:
  - ANY:
      - - { GOTO: library, KEY: type, ISTYPE: string }
        - { GOTO: data, KEY: itemType, ISTYPE: string }
      - - { INDEX: 0, GOTO: library, KEY: type, ISTYPE: string }
        - { INDEX: 0, GOTO: data, KEY: itemType, ISTYPE: string }
examples:
  - |
    {"key": "ABCD2345", "library": {"type": "user", "id": 1}, "data": {"itemType": "book"}}
  - |
    [{"key": "ABCD2345", "library": {"type": "group", "id": 2}, "data": {"itemType": "note"}}]
nearMisses:
  - |
    {"key": "ABCD2345", "library": {"type": "user", "id": 1}, "data": {"name": "Tides"}}
