id: jrid:1659
name: Chrome Trace Events
description: >-
  Timed events in the Trace Event Format, recorded by Chrome's developer tools and by many
  compilers and profilers.
category: software
extensions: [json]
links:
  spec: https://docs.google.com/document/d/1CvAClvFfyA5R-PhYUmn5OOQtYMH4h6I0nSsKchNAySU/preview
syntaxes: [json]
markers:
  - ANY:
      - { GOTO: [traceEvents, null], KEY: ph, ISTYPE: string }
      - - { INDEX: 0, KEY: ph, ISTYPE: string }
        - { INDEX: 0, KEY: pid, EXISTS: null }
        - { INDEX: 0, KEY: tid, EXISTS: null }
examples:
  - |
    {"traceEvents": [{"name": "fire", "ph": "X", "ts": 0, "dur": 9, "pid": 1, "tid": 1}]}
  - |
    [{"name": "fire", "ph": "B", "ts": 0, "pid": 1, "tid": 1}]
nearMisses:
  - |
    [{"sample": "glaze", "ph": "7.2", "pid": 1}]
