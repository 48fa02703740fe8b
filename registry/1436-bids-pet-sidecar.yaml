id: jrid:1436
name: BIDS PET sidecar
description: >-
  The tracer, timing and reconstruction of a positron emission tomography scan, kept beside the
  image in the Brain Imaging Data Structure.
category: research
extensions: [json]
links:
  spec: https://github.com/bids-standard/bids-specification/blob/HEAD/src/schema/rules/sidecars/pet.yaml
syntaxes: [json]
supersedes: [jrid:1434]
markers:
  - { KEY: TracerName, ISTYPE: string }
  - { KEY: TracerRadionuclide, ISTYPE: string }
examples:
  - |
    {"TracerName": "FDG", "TracerRadionuclide": "F18", "Units": "Bq/mL"}
nearMisses:
  - |
    {"TracerName": "http", "SampleRate": 0.1}
