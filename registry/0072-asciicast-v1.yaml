id: jrid:0072
name: asciicast (asciinema.org) v1
version: "1"
description: >-
  A terminal session recorded by asciinema 1, with all its output in one list.
category: software
extensions: [json]
links:
  spec: https://github.com/asciinema/asciinema.github.io/blob/HEAD/docs/manual/asciicast/v1.md
syntaxes: [json]
markers:
  - { KEY: version, IS: 1 }
  - { KEY: width, ISTYPE: integer }
  - { KEY: height, ISTYPE: integer }
  - { KEY: stdout, ISTYPE: list }
examples:
  - |
    {"version": 1, "width": 80, "height": 24, "duration": 0.5, "stdout": [[0.5, "hello"]]}
nearMisses:
  - |
    {"version": 1, "width": 80, "height": 24, "duration": 0.5, "frames": []}
