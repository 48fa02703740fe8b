id: jrid:1707
name: Power BI Template
description: >-
  A Power BI report with the definition of its data model, but without the data.
category: research
extensions: [pbit]
supersedes: [jrid:1706]
links:
  spec: https://github.com/pbi-tools/pbi-tools/blob/HEAD/src/PBI-Tools/PowerBI/PbixReader.cs
syntaxes: [json]
container:
  member: DataModelSchema
  requires: Version
markers:
  - { KEY: compatibilityLevel, ISTYPE: number }
  - { KEY: model, ISTYPE: map }
examples:
  - |
    {"name": "kiln", "compatibilityLevel": 1465, "model": {"tables": []}}
nearMisses:
  - |
    {"name": "kiln", "model": {}}
