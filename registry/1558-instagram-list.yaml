id: jrid:1558
name: Instagram Followers or Activity Export
description: >-
  A list of followers, followed accounts, likes or the like in a download of an Instagram or Threads
  account.
category: personal
extensions: [json]
links:
  spec: https://github.com/hestiaAI/hestialabs-experiences/blob/00047ed9edbf4f3fe60c905c5f0e3f5b186cc08b/packages/packages/experiences/instagram/src/database.ts
syntaxes: [json]
markers:
  - ANY:
      - { INDEX: 0, KEY: string_list_data, ISTYPE: list }
      - { GOTO: [null, 0], KEY: string_list_data, ISTYPE: list }
examples:
  - |
    [{"title": "", "string_list_data": [{"value": "example", "timestamp": 1714554000}]}]
  - |
    {"relationships_following": [{"title": "", "string_list_data": [{"value": "example"}]}]}
nearMisses:
  - |
    {"followers": [{"title": "", "string_list": ["example"]}]}
