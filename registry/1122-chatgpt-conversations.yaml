id: jrid:1122
name: ChatGPT Conversations Export
description: >-
  The conversations.json in an export of a ChatGPT account. Each conversation is a tree of
  messages.
category: personal
extensions: [json]
links:
  spec: https://github.com/mohamed-chs/chatgpt-history-export-to-md/blob/main/docs/dev/chatgpt-spec.md
syntaxes: [json]
markers:
  - { INDEX: 0, KEY: create_time, ISTYPE: number }
  # The messages are nodes of a tree. current_node is left out because it can follow them all.
  - { INDEX: 0, GOTO: [mapping, null], KEY: message, EXISTS: null }
  - { INDEX: 0, GOTO: [mapping, null], KEY: parent, EXISTS: null }
examples:
  - |
    [{"title": "Glazes", "create_time": 1714554000.5,
      "mapping": {"a1": {"id": "a1", "message": null, "parent": null, "children": []}}, "current_node": "a1"}]
nearMisses:
  - |
    [{"title": "Orders", "create_time": 1714554000, "mapping": {"sku": "keyword"}}]
