id: jrid:1434
name: BIDS MRI sidecar
description: >-
  The acquisition settings of a magnetic resonance scan, kept beside the image in the Brain
  Imaging Data Structure.
category: research
extensions: [json]
links:
  spec: https://github.com/bids-standard/bids-specification/blob/HEAD/src/schema/rules/sidecars/mri.yaml
syntaxes: [json]
layout: strict
markers:
  - ANY:
      - { KEY: RepetitionTime, ISTYPE: number }
      - { KEY: MagneticFieldStrength, ISTYPE: number }
  # Those two are DICOM keywords as well. These are not.
  - ANY:
      - { KEY: TaskName, EXISTS: null }
      - { KEY: ConversionSoftware, EXISTS: null }
      - { KEY: ManufacturersModelName, EXISTS: null }
      - { KEY: PhaseEncodingDirection, EXISTS: null }
      - { KEY: IntendedFor, EXISTS: null }
examples:
  - |
    {"RepetitionTime": 2.0, "TaskName": "rest"}
  - |
    {"MagneticFieldStrength": 3, "ManufacturersModelName": "Example"}
nearMisses:
  - |
    {"Modality": "MR", "RepetitionTime": 2000, "MagneticFieldStrength": 3,
     "ManufacturerModelName": "Example"}
