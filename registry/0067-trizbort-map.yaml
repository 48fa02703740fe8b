id: jrid:0067
name: Trizbort.io Adventure Game Map
description: >-
  A map of the rooms of a text adventure, drawn in Trizbort.io.
category: creative
extensions: [json]
links:
  spec: https://github.com/henck/trizbort/blob/HEAD/src/io/mapJSON.ts
  wikidata: http://www.wikidata.org/entity/Q105857377
syntaxes: [json]
markers:
  - { GOTO: settings, KEY: room, ISTYPE: map }
  - { GOTO: settings, KEY: connector, ISTYPE: map }
  - { KEY: elements, ISTYPE: list }
examples:
  - |
    {"settings": {"grid": {}, "room": {}, "connector": {}}, "elements": [], "startRoom": 0}
nearMisses:
  - |
    {"settings": {"basic": {}, "grid": {}}, "title": "Plan", "elements": []}
