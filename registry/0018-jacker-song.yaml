id: jrid:0018
name: jacker song
description: >-
  A song saved by Jacker, a MIDI tracker for the JACK audio server.
category: creative
extensions: [jsong]
versionAt: version
links:
  spec: https://github.com/grejppi/jacker-fork/blob/269eebede15faaa40454e53b5603d66b088ab7f2/jsong.cpp
  archive_team: http://fileformats.archiveteam.org/wiki/Jacker_song
syntaxes: [json]
markers:
  - { KEY: format, IS: jacker-song }
examples:
  - |
    {"beats_per_bar": 4, "beats_per_minute": 120, "format": "jacker-song", "version": 2}
nearMisses:
  - |
    {"beats_per_bar": 4, "beats_per_minute": 120, "format": "song", "version": 2}
