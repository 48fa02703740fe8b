id: jrid:1447
name: Label Studio export
description: >-
  A list of labelling tasks with their annotations, in the full JSON export of Label Studio.
category: research
extensions: [json]
links:
  spec: https://github.com/HumanSignal/label-studio-converter/blob/HEAD/label_studio_converter/converter.py
syntaxes: [json]
markers:
  - { INDEX: 0, GOTO: [annotations, 0], KEY: completed_by, EXISTS: null }
  - { INDEX: 0, GOTO: [annotations, 0], KEY: result, ISTYPE: list }
examples:
  - |
    [{"id": 1, "annotations": [{"id": 1, "completed_by": 1, "result": []}],
     "data": {"text": "Ebb"}}]
nearMisses:
  - |
    [{"id": 1, "annotations": [{"id": 1, "label": "tide"}], "data": {"text": "Ebb"}}]
