id: jrid:1435
name: BIDS electrophysiology sidecar
description: >-
  The settings of an EEG, MEG or similar recording, kept beside it in the Brain Imaging Data
  Structure.
category: research
extensions: [json]
links:
  spec: https://github.com/bids-standard/bids-specification/blob/HEAD/src/schema/rules/sidecars/eeg.yaml
syntaxes: [json]
markers:
  - { KEY: SamplingFrequency, ISTYPE: number }
  - { KEY: PowerLineFrequency, EXISTS: null }
examples:
  - |
    {"TaskName": "rest", "SamplingFrequency": 500, "PowerLineFrequency": 50, "EEGReference": "Cz"}
nearMisses:
  - |
    {"SamplingFrequency": 500, "Channels": 32}
