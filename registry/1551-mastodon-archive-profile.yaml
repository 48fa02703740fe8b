id: jrid:1551
name: Mastodon Archive Profile
description: >-
  The actor.json in the archive of a Mastodon account, with its name, biography and public key.
category: personal
extensions: [json]
links:
  spec: https://github.com/mastodon/mastodon/blob/0486db9f4ebcd2289b211dd43412d356e6bdfa39/app/services/backup_service.rb
syntaxes: [json]
supersedes: [jrid:0009, jrid:0016]
markers:
  - { KEY: outbox, IS: outbox.json }
  - { KEY: preferredUsername, ISTYPE: string }
examples:
  - |
    {"@context": ["https://www.w3.org/ns/activitystreams"], "type": "Person", "outbox": "outbox.json",
     "preferredUsername": "archive"}
nearMisses:
  - |
    {"@context": ["https://www.w3.org/ns/activitystreams"], "type": "Person",
     "outbox": "https://example.org/outbox", "preferredUsername": "archive"}
