id: jrid:1437
name: BIDS continuous recording sidecar
description: >-
  The column names and timing of a table of pulse, breathing or stimulus signals in the Brain
  Imaging Data Structure. The table has no header of its own.
category: research
extensions: [json]
links:
  spec: https://github.com/bids-standard/bids-specification/blob/HEAD/src/schema/rules/sidecars/continuous.yaml
syntaxes: [json]
supersedes: [jrid:1435]
markers:
  - { KEY: SamplingFrequency, ISTYPE: number }
  - { KEY: StartTime, ISTYPE: number }
  - { KEY: Columns, ISTYPE: list }
examples:
  - |
    {"SamplingFrequency": 100, "StartTime": 0, "Columns": ["cardiac", "respiratory"]}
nearMisses:
  - |
    {"StartTime": 0, "Columns": ["cardiac", "respiratory"]}
