id: jrid:1036
name: BIDS dataset description
description: >-
  The dataset_description.json file at the root of a Brain Imaging Data Structure data set.
category: research
extensions: [json]
versionAt: BIDSVersion
links:
  spec: https://github.com/bids-standard/bids-specification/blob/HEAD/src/schema/rules/dataset_metadata.yaml
syntaxes: [json]
markers:
  - { KEY: BIDSVersion, ISTYPE: string }
  - { KEY: Name, ISTYPE: string }
examples:
  - |
    {"Name": "Resting state", "BIDSVersion": "1.9.0", "DatasetType": "raw"}
nearMisses:
  - |
    {"Name": "Resting state", "Version": "1.9.0"}
