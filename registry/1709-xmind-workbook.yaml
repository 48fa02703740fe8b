id: jrid:1709
name: XMind Workbook
description: >-
  Mind maps saved by XMind Zen or a later release. XMind 8 wrote XML instead.
category: personal
extensions: [xmind]
links:
  spec: https://github.com/xmindltd/xmind-sdk-js/blob/HEAD/src/utils/zipper.ts
syntaxes: [json]
container:
  member: content.json
markers:
  - { INDEX: 0, KEY: rootTopic, ISTYPE: map }
examples:
  - |
    [{"id": "1", "class": "sheet", "rootTopic": {"id": "2", "title": "Glazes"}}]
nearMisses:
  - |
    [{"id": "1", "topic": "Glazes"}]
