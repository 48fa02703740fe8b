id: jrid:1135
name: wallabag Export
description: >-
  Articles saved in the wallabag read-later service, with their text and tags.
category: personal
extensions: [json]
links:
  spec: https://github.com/wallabag/wallabag/blob/master/tests/fixtures/Import/wallabag-v2.json
syntaxes: [json]
markers:
  - ANY:
      - - { INDEX: 0, KEY: is_archived, EXISTS: null }
        - { INDEX: 0, KEY: is_starred, EXISTS: null }
        - { INDEX: 0, KEY: reading_time, ISTYPE: number }
        - { INDEX: 0, KEY: domain_name, EXISTS: null }
      # Version 1 writes the rows of its database.
      - - { INDEX: 0, KEY: is_read, EXISTS: null }
        - { INDEX: 0, KEY: is_fav, EXISTS: null }
        - { INDEX: 0, KEY: url, ISTYPE: string }
        - { INDEX: 0, KEY: content, ISTYPE: string }
examples:
  - |
    [{"is_archived": 0, "is_starred": 1, "url": "https://example.org/", "content": "<p>Maps</p>", "reading_time": 1, "domain_name": "example.org"}]
  - |
    [{"id": "1", "url": "https://example.org/", "is_read": "0", "is_fav": "1", "content": "<p>Maps</p>"}]
nearMisses:
  - |
    [{"is_archived": false, "is_starred": true, "title": "Maps"}]
