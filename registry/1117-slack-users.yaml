id: jrid:1117
name: Slack Export User List
description: >-
  The users.json of a Slack workspace export, with each member's profile.
category: personal
extensions: [json]
links:
  spec: https://github.com/rusq/slackdump/blob/master/internal/fixtures/assets/export/users.json
syntaxes: [json]
markers:
  - { INDEX: 0, KEY: team_id, REGEX: "^[TE][0-9A-Z]" }
  - { INDEX: 0, KEY: deleted, ISTYPE: bool }
  - { INDEX: 0, GOTO: profile, KEY: real_name_normalized, ISTYPE: string }
examples:
  - |
    [{"id": "U0001", "team_id": "T0001", "name": "desk", "deleted": false,
      "profile": {"real_name": "Front Desk", "real_name_normalized": "Front Desk"}}]
nearMisses:
  - |
    [{"id": 1, "team_id": "T1", "deleted": false, "profile": {"role": "keeper"}}]
