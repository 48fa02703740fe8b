id: jrid:0052
name: "ipuz: open format for puzzles"
description: >-
  A crossword, sudoku or other puzzle in the open ipuz format.
category: creative
extensions: [ipuz]
links:
  spec: https://github.com/svisser/ipuz/blob/HEAD/ipuz/validators.py
  wikidata: http://www.wikidata.org/entity/Q105857590
  archive_team: http://fileformats.archiveteam.org/wiki/IPUZ
syntaxes: [json]
markers:
  # Only some kinds have a puzzle grid.
  - { KEY: version, CONTAINS: ipuz.org/v }
  - { KEY: kind, ISTYPE: list }
examples:
  - |
    {"version": "http://ipuz.org/v2", "kind": ["http://ipuz.org/crossword#1"], "puzzle": [[1]]}
nearMisses:
  - |
    {"version": "2", "kind": ["crossword"], "puzzle": [[1]]}
