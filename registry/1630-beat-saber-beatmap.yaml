id: jrid:1630
name: Beat Saber Beatmap
description: >-
  The notes, walls and lighting of one difficulty of a custom level for the game Beat Saber.
category: creative
extensions: [dat, json]
links:
  spec: https://github.com/KivalEvan/BeatSaber-JSMap/blob/49360c0532f53723df703ef5d204fea10ae03300/src/beatmap/schema/v3/declaration/difficulty.ts
syntaxes: [json]
markers:
  - ANY:
      # Whichever list comes first may fill a signature's window.
      - - { KEY: _version, ISTYPE: string }
        - ANY:
            - { GOTO: [_notes, 0], KEY: _type, ISTYPE: number }
            - { GOTO: [_obstacles, 0], KEY: _type, ISTYPE: number }
            - { GOTO: [_events, 0], KEY: _type, ISTYPE: number }
      # From version 3.
      - - { KEY: version, ISTYPE: string }
        - { GOTO: [colorNotes, 0], KEY: b, ISTYPE: number }
examples:
  - |
    {"_version": "2.6.0", "_notes": [{"_time": 4, "_lineIndex": 1, "_type": 0}], "_obstacles": []}
  - |
    {"version": "3.3.0", "colorNotes": [{"b": 4, "x": 1, "y": 0}], "bombNotes": []}
nearMisses:
  - |
    {"_version": "2.0.0", "_notes": ["Fire slowly"]}
