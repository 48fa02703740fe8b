id: jrid:1554
name: Reddit API Listing
description: >-
  A page of posts, comments or messages from Reddit's API, or a post followed by its thread of
  comments.
category: personal
extensions: [json]
links:
  spec: https://github.com/vartanbeno/go-reddit/blob/2f1019d1706b7de7188533ee8492a6613d05cd2c/reddit/things.go
syntaxes: [json]
markers:
  - ANY:
      - - { KEY: kind, IS: Listing }
        - { GOTO: data, KEY: children, ISTYPE: list }
      - - { INDEX: 0, KEY: kind, IS: Listing }
        - { INDEX: 0, GOTO: data, KEY: children, ISTYPE: list }
examples:
  - |
    {"kind": "Listing", "data": {"after": null, "children": [{"kind": "t3", "data": {}}]}}
  - |
    [{"kind": "Listing", "data": {"children": []}}, {"kind": "Listing", "data": {"children": []}}]
nearMisses:
  - |
    {"kind": "Listing", "data": {"address": "1 Kiln Lane", "bedrooms": 2}}
