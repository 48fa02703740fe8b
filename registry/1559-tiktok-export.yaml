id: jrid:1559
name: TikTok Account Export
description: >-
  The activity, messages and profile of a TikTok account, in the user_data.json that its owner can
  request.
category: personal
extensions: [json]
links:
  spec: https://github.com/hestiaAI/hestialabs-experiences/blob/00047ed9edbf4f3fe60c905c5f0e3f5b186cc08b/packages/packages/experiences/tiktok/src/database.ts
syntaxes: [json]
markers:
  - { GOTO: [null], KEY: Favorite Effects, ISTYPE: map }
  - { GOTO: [null], KEY: Favorite Sounds, ISTYPE: map }
examples:
  - |
    {"Activity": {"Favorite Effects": {}, "Favorite Sounds": {"FavoriteSoundList": null}}}
nearMisses:
  - |
    {"Activity": {"Favorite Sounds": ["Rain"]}}
