id: jrid:1564
name: Hypothesis Annotations
description: >-
  A note or highlight on a web page or PDF, or a list of them, in the Hypothesis service's own form.
category: personal
extensions: [json]
links:
  spec: https://github.com/hypothesis/h/blob/06523b40eab0952b4670d0650bebf911c3e9a64a/h/services/annotation_json.py
syntaxes: [json]
markers:
  - ANY:
      - - { KEY: user, STARTSWITH: "acct:" }
        - { KEY: target, ISTYPE: list }
      - - { GOTO: [null, 0], KEY: user, STARTSWITH: "acct:" }
        - { GOTO: [null, 0], KEY: target, ISTYPE: list }
      - - { INDEX: 0, KEY: user, STARTSWITH: "acct:" }
        - { INDEX: 0, KEY: target, ISTYPE: list }
examples:
  - |
    {"user": "acct:reader@example.org", "text": "Cone 6", "target": [{"source": "https://example.org/"}]}
  - |
    {"total": 1, "rows": [{"user": "acct:reader@example.org", "text": "Cone 6", "target": []}]}
  - |
    [{"user": "acct:reader@example.org", "text": "Cone 6", "target": []}]
nearMisses:
  - |
    {"user": "reader", "text": "Cone 6", "target": ["https://example.org/"]}
