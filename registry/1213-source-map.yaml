id: jrid:1213
name: Source Map
description: >-
  A map from positions in generated JavaScript, CSS or WebAssembly back to the source, as
  standardised in ECMA-426.
category: software
extensions: [map, json]
links:
  spec: https://github.com/tc39/ecma426/blob/62f8e694b62f5e6708523dc97563580bbf17591c/spec.emu
syntaxes: [json]
versionAt: version
markers:
  # Writers that sort keys put the version last.
  - { KEY: version, IS: 3, NEAR: either }
  - ANY:
      - { KEY: mappings, ISTYPE: string }
      # Embedded sources, or the names, can push the mappings far into the file.
      - [{ KEY: sources, ISTYPE: list }, { KEY: sourcesContent, ISTYPE: list }]
      - [{ KEY: sources, ISTYPE: list }, { KEY: names, ISTYPE: list }]
      # An index map joins other maps.
      - - { GOTO: [sections, 0, offset], KEY: line, ISTYPE: number }
        - { GOTO: [sections, 0, offset], KEY: column, ISTYPE: number }
examples:
  - |
    {"version": 3, "sources": ["kiln.ts"], "names": [], "mappings": "AAAA"}
  - |
    {"version": 3, "sections": [{"offset": {"line": 0, "column": 0}, "url": "kiln.js.map"}]}
nearMisses:
  - |
    {"version": 3, "sources": ["logs"], "mappings": {"properties": {}}}
