id: jrid:1727
name: Slack Export
description: >-
  The channels, members and messages of a Slack workspace.
category: personal
extensions: [zip]
links:
  spec: https://github.com/mattermost/mmetl/blob/HEAD/services/slack/models.go
syntaxes: [json]
container:
  member: channels.json
  requires: users.json
markers:
  - { INDEX: 0, KEY: is_archived, ISTYPE: bool }
examples:
  - |
    [{"id": "C01", "name": "kilns", "is_archived": false}]
nearMisses:
  - |
    [{"id": 1, "name": "News", "url": "https://example.org/1.m3u8"}]
