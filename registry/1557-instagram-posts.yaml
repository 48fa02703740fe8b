id: jrid:1557
name: Instagram Posts or Stories Export
description: >-
  The captions, dates and file names of a person's posts (posts_1.json) or stories, in a download of
  an Instagram account.
category: personal
extensions: [json]
links:
  spec: https://github.com/timelinize/timelinize/blob/a3d52dee4fcade1a295e04770aa383d7d5fae284/datasources/instagram/models.go
syntaxes: [json]
markers:
  - ANY:
      - { INDEX: 0, GOTO: [media, 0], KEY: creation_timestamp, ISTYPE: number }
      - { GOTO: [ig_stories, 0], KEY: creation_timestamp, ISTYPE: number }
examples:
  - |
    [{"media": [{"uri": "media/posts/1.jpg", "creation_timestamp": 1714554000, "title": "Kiln"}]}]
  - |
    {"ig_stories": [{"uri": "media/stories/1.jpg", "creation_timestamp": 1714554000}]}
nearMisses:
  - |
    [{"media": [{"uri": "1.jpg", "created": 1714554000}]}]
