id: jrid:1556
name: Facebook Posts Export
description: >-
  A person's own posts (your_posts_1.json) in a download of a Facebook account.
category: personal
extensions: [json]
links:
  spec: https://github.com/timelinize/timelinize/blob/a3d52dee4fcade1a295e04770aa383d7d5fae284/datasources/facebook/models.go
syntaxes: [json]
markers:
  - { INDEX: 0, KEY: timestamp, ISTYPE: number }
  # The first post may be a bare link or picture.
  - ANY:
      - { INDEX: 0, GOTO: [data, null], KEY: post, EXISTS: null }
      - { INDEX: 0, GOTO: [data, null], KEY: update_timestamp, EXISTS: null }
      - { INDEX: -1, GOTO: [data, null], KEY: post, EXISTS: null }
      - { INDEX: -1, GOTO: [data, null], KEY: update_timestamp, EXISTS: null }
examples:
  - |
    [{"timestamp": 1714554000, "data": [{"post": "Open today"}]}]
  - |
    [{"timestamp": 1714554000, "data": []},
     {"timestamp": 1714557600, "data": [{"update_timestamp": 1714557600}]}]
nearMisses:
  - |
    [{"timestamp": 1714554000, "data": [{"temperature": 1220}], "title": "Firing"}]
