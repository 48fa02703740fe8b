id: jrid:0022
name: sandboxels save file
description: >-
  A scene saved from Sandboxels, a falling-sand game played in the browser.
category: creative
extensions: [sbxls]
puid: fmt/1956
versionAt: [meta, saveVersion]
links:
  spec: https://github.com/nationalarchives/pronom/blob/HEAD/signatures/fmt/1956.json
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/1956
syntaxes: [json]
markers:
  - { GOTO: meta, KEY: saveVersion, ISTYPE: string }
  - { GOTO: meta, KEY: gameVersion, ISTYPE: string }
examples:
  - |
    {"meta": {"saveVersion": "sb4", "gameVersion": "1.11.2"}, "pixelMap": []}
nearMisses:
  - |
    {"meta": {"saveVersion": 3, "gameVersion": "0.9"}, "player": {}}
