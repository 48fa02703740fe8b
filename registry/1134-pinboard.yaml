id: jrid:1134
name: Pinboard Bookmarks Export
description: >-
  The bookmarks of a Pinboard account, with their tags and notes.
category: personal
extensions: [json]
links:
  spec: https://github.com/karlicoss/pinbexport/blob/master/src/pinbexport/dal.py
syntaxes: [json]
markers:
  - { INDEX: 0, KEY: href, ISTYPE: string }
  - { INDEX: 0, KEY: toread, REGEX: "^(yes|no)$" }
examples:
  - |
    [{"href": "https://example.org/", "description": "Example", "extended": "", "time": "2024-05-01T09:00:00Z", "shared": "no", "toread": "no", "tags": "maps"}]
nearMisses:
  - |
    [{"href": "https://example.org/", "description": "Example", "tags": "maps"}]
