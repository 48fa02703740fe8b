id: jrid:1115
name: Slack Export Messages
description: >-
  One day of one channel's messages in a Slack workspace export.
category: personal
extensions: [json]
links:
  spec: https://github.com/mattermost/mmetl/blob/master/services/slack/models.go
syntaxes: [json]
markers:
  - { INDEX: 0, KEY: type, IS: message }
  - { INDEX: 0, KEY: ts, REGEX: '^[0-9]{10}\.[0-9]{6}$' }
examples:
  - |
    [{"type": "message", "user": "U0001", "text": "Open today", "ts": "1714554000.000200"}]
nearMisses:
  - |
    [{"type": "message", "text": "Open today", "ts": "2024-05-01T09:00:00Z"}]
