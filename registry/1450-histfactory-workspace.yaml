id: jrid:1450
name: HistFactory JSON workspace
description: >-
  The statistical model of a particle physics analysis, in the form that pyhf reads and
  experiments publish.
category: research
extensions: [json]
versionAt: version
links:
  spec: https://github.com/scikit-hep/pyhf/blob/HEAD/src/pyhf/schemas/1.0.0/defs.json
syntaxes: [json]
markers:
  - { GOTO: [channels, 0, samples, 0], KEY: modifiers, ISTYPE: list }
  - { KEY: measurements, ISTYPE: list, NEAR: end }
examples:
  - |
    {"channels": [{"name": "a", "samples": [{"name": "s", "data": [1], "modifiers": []}]}],
     "measurements": []}
nearMisses:
  - |
    {"channels": [{"name": "a", "samples": [{"time": 0, "value": 1}]}], "measurements": []}
