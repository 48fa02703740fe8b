id: jrid:1550
name: Mastodon Archive Posts, Likes or Bookmarks
description: >-
  The outbox.json, likes.json or bookmarks.json in the archive of a Mastodon account.
category: personal
extensions: [json]
links:
  spec: https://github.com/mastodon/mastodon/blob/0486db9f4ebcd2289b211dd43412d356e6bdfa39/app/services/backup_service.rb
syntaxes: [json]
supersedes: [jrid:0009, jrid:0016]
markers:
  - { KEY: type, IS: OrderedCollection }
  - ANY:
      - { KEY: id, IS: outbox.json }
      - { KEY: id, IS: likes.json }
      - { KEY: id, IS: bookmarks.json }
examples:
  - |
    {"@context": "https://www.w3.org/ns/activitystreams", "id": "outbox.json",
     "type": "OrderedCollection", "totalItems": 0, "orderedItems": []}
  - |
    {"@context": "https://www.w3.org/ns/activitystreams", "id": "likes.json", "type": "OrderedCollection"}
  - |
    {"id": "bookmarks.json", "type": "OrderedCollection", "orderedItems": []}
nearMisses:
  - |
    {"@context": "https://www.w3.org/ns/activitystreams", "id": "https://example.org/outbox.json",
     "type": "OrderedCollection", "orderedItems": []}
