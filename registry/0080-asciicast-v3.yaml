id: jrid:0080
name: asciicast (asciinema.org) v3
version: "3"
description: >-
  A terminal session recorded by asciinema 3: a header line that describes the terminal, then a
  line for each event.
category: software
extensions: [cast]
mime: [application/x-asciicast]
links:
  spec: https://github.com/asciinema/asciinema.github.io/blob/HEAD/docs/manual/asciicast/v3.md
syntaxes: [jsonl]
markers:
  - { KEY: version, IS: 3 }
  - { GOTO: term, KEY: cols, ISTYPE: integer }
  - { GOTO: term, KEY: rows, ISTYPE: integer }
examples:
  - |
    {"version": 3, "term": {"cols": 80, "rows": 24}}
    [0.5, "o", "hello"]
nearMisses:
  - |
    {"version": 3, "term": {"label": "kiln"}}
    {"version": 3, "term": {"label": "glaze"}}
