id: jrid:1116
name: Slack Export Channel List
description: >-
  The channels.json, groups.json or mpims.json of a Slack workspace export.
category: personal
extensions: [json]
links:
  spec: https://github.com/rusq/slackdump/blob/master/internal/fixtures/assets/export/channels.json
syntaxes: [json]
markers:
  - { INDEX: 0, KEY: is_archived, ISTYPE: bool }
  - { INDEX: 0, KEY: creator, ISTYPE: string }
  - { INDEX: 0, GOTO: purpose, KEY: last_set, EXISTS: null }
examples:
  - |
    [{"id": "C0001", "name": "general", "creator": "U0001", "is_archived": false, "members": ["U0001"],
      "purpose": {"value": "Notices", "creator": "U0001", "last_set": 1714554000}}]
nearMisses:
  - |
    [{"name": "general", "creator": "desk", "is_archived": false, "purpose": "Notices"}]
