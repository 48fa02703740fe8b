id: jrid:0041
name: Max Patch (Visual Programming Language) (Generic)
description: >-
  A patch, help file or abstraction for Max, Cycling '74's visual language for music and media.
category: creative
extensions: [maxpat, maxhelp]
versionAt: [patcher, fileversion]
links:
  spec: https://github.com/Cycling74/min-devkit/blob/HEAD/help/min.threadcheck.maxhelp
  wikidata: http://www.wikidata.org/entity/Q105862509
  archive_team: http://fileformats.archiveteam.org/wiki/Max
syntaxes: [json]
markers:
  - { GOTO: patcher, KEY: fileversion, ISTYPE: integer }
  - ANY:
      - { GOTO: patcher, KEY: rect, ISTYPE: list }
      - { GOTO: patcher, KEY: boxes, ISTYPE: list }
examples:
  - |
    {"patcher": {"fileversion": 1, "rect": [0.0, 0.0, 640.0, 480.0], "boxes": [], "lines": []}}
nearMisses:
  - |
    {"patcher": {"fileversion": "1.0.2", "url": "https://example.org/patch"}}
