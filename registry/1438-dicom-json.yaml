id: jrid:1438
name: DICOM JSON
description: >-
  The attributes of a medical image, series or study, or a list of them, keyed by tag as DICOMweb
  services return them.
category: research
extensions: [json]
mime: [application/dicom+json]
links:
  spec: https://github.com/pydicom/pydicom/blob/HEAD/src/pydicom/jsonrep.py
syntaxes: [json, jsonl]
markers:
  # The tag of the Study Instance UID.
  - ANY:
      - { GOTO: "0020000D", KEY: vr, IS: UI }
      - { INDEX: 0, GOTO: "0020000D", KEY: vr, IS: UI }
examples:
  - |
    {"00080060": {"vr": "CS", "Value": ["MR"]}, "0020000D": {"vr": "UI", "Value": ["2.25.1"]}}
  - |
    [{"0020000D": {"vr": "UI", "Value": ["2.25.1"]}}]
nearMisses:
  - |
    {"0020000D": {"Name": "StudyInstanceUID", "Type": "String", "Value": "2.25.1"}}
