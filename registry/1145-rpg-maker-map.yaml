id: jrid:1145
name: RPG Maker Map
description: >-
  One map of an RPG Maker MV or MZ game (Map001.json), with its tiles and events.
category: creative
extensions: [json]
links:
  spec: https://github.com/rpgtkoolmv/corescript/blob/master/js/rpg_objects/Game_Map.js
syntaxes: [json]
markers:
  - { KEY: autoplayBgm, ISTYPE: bool }
  - { KEY: encounterStep, ISTYPE: number }
  - { KEY: tilesetId, ISTYPE: number }
examples:
  - |
    {"autoplayBgm": false, "encounterStep": 30, "height": 1, "tilesetId": 1, "width": 1, "data": [0], "events": [null]}
nearMisses:
  - |
    {"autoplayBgm": true, "tilesetId": 1, "volume": 90}
