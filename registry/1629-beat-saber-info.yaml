id: jrid:1629
name: Beat Saber Map Information
description: >-
  Info.dat of a custom level for the game Beat Saber, which names its song, its authors and the
  beatmap of each difficulty.
category: creative
extensions: [dat, json]
links:
  spec: https://github.com/KivalEvan/BeatSaber-JSMap/blob/49360c0532f53723df703ef5d204fea10ae03300/src/beatmap/schema/v2/declaration/info.ts
syntaxes: [json]
markers:
  - ANY:
      - { KEY: _difficultyBeatmapSets, ISTYPE: list }
      # Version 4.
      - - { KEY: difficultyBeatmaps, ISTYPE: list }
        - { GOTO: audio, KEY: songFilename, ISTYPE: string }
examples:
  - |
    {"_version": "2.1.0", "_songName": "Kiln", "_difficultyBeatmapSets": []}
  - |
    {"version": "4.0.1", "audio": {"songFilename": "kiln.ogg"}, "difficultyBeatmaps": []}
nearMisses:
  - |
    {"_version": "2.0.0", "_songSampleCount": 44100, "_regions": []}
