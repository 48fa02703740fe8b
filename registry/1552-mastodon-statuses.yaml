id: jrid:1552
name: Mastodon API Statuses
description: >-
  A post, or a timeline of them, as the API of Mastodon and of compatible servers returns it.
category: personal
extensions: [json, jsonl]
links:
  spec: https://github.com/andregasser/bigbone/blob/adfa7d3bc2480b97a9f0c6df9186a35e3cbd2682/bigbone/src/main/kotlin/social/bigbone/api/entity/Status.kt
syntaxes: [json, jsonl]
markers:
  - ANY:
      - - { KEY: spoiler_text, ISTYPE: string }
        - { KEY: reblogs_count, ISTYPE: number }
      - - { INDEX: 0, KEY: spoiler_text, ISTYPE: string }
        - { INDEX: 0, KEY: reblogs_count, ISTYPE: number }
examples:
  - |
    {"id": "1", "content": "<p>Open today</p>", "spoiler_text": "", "reblogs_count": 0}
  - |
    [{"id": "1", "content": "<p>Open today</p>", "spoiler_text": "", "reblogs_count": 0}]
nearMisses:
  - |
    {"id": "1", "text": "Open today", "spoiler_text": ""}
