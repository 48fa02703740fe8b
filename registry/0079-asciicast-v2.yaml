id: jrid:0079
name: asciicast (asciinema.org) v2
version: "2"
description: >-
  A terminal session recorded by asciinema 2: a header line, then a line for each event.
category: software
extensions: [cast]
mime: [application/x-asciicast]
links:
  spec: https://github.com/asciinema/asciinema.github.io/blob/HEAD/docs/manual/asciicast/v2.md
  wikidata: http://www.wikidata.org/entity/Q105854466
syntaxes: [jsonl]
markers:
  - { KEY: version, IS: 2 }
  - { KEY: width, ISTYPE: integer }
  - { KEY: height, ISTYPE: integer }
examples:
  - |
    {"version": 2, "width": 80, "height": 24}
    [0.5, "o", "hello"]
nearMisses:
  - |
    {"version": 1, "width": 80, "height": 24}
    [0.5, "o", "hello"]
