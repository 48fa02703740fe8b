id: jrid:0058
name: Power Bi Data Model Schema
description: >-
  The tabular data model of a Power BI report, kept as DataModelSchema in a template or as a .bim
  file.
category: software
extensions: [json, bim]
links:
  spec: https://github.com/pbi-tools/pbi-tools/blob/HEAD/data/Samples/Adventure%20Works%20DW%202020.bim
syntaxes: [json]
markers:
  - { KEY: compatibilityLevel, ISTYPE: integer }
  # Analysis Services models are the same but for this key.
  - { GOTO: model, KEY: defaultPowerBIDataSourceVersion, ISTYPE: string }
examples:
  - |
    {"compatibilityLevel": 1550, "model": {"defaultPowerBIDataSourceVersion": "powerBI_V3"}}
nearMisses:
  - |
    {"name": "Sales", "compatibilityLevel": 1200, "model": {"culture": "en-US", "tables": []}}
