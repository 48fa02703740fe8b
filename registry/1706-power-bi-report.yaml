id: jrid:1706
name: Power BI Report
description: >-
  A report saved by Power BI Desktop, most often with the data model that it draws on.
category: research
extensions: [pbix]
links:
  spec: https://github.com/pbi-tools/pbi-tools/blob/HEAD/src/PBI-Tools/PowerBI/PbixReader.cs
syntaxes: [json]
container:
  member: Report/Layout
  requires: Version
markers:
  - { KEY: sections, ISTYPE: list }
examples:
  - |
    {"id": 0, "sections": [{"name": "ReportSection", "visualContainers": []}]}
nearMisses:
  - |
    {"id": 0, "pages": []}
