id: jrid:1728
name: XBRL Report Package
description: >-
  A business report packed with the taxonomy that it uses.
category: government
extensions: [zip, xbr, xbri]
links:
  spec: https://github.com/dgm9704/Xoxo/blob/HEAD/Diwen.Xbrl/Csv/Report.cs
syntaxes: [json]
container:
  member: ["*/META-INF/reportPackage.json", "*/META-INF/reports.json"]
markers:
  - { GOTO: documentInfo, KEY: documentType, CONTAINS: report-package }
examples:
  - |
    {"documentInfo": {"documentType": "https://xbrl.org/report-package/2023"}}
nearMisses:
  - |
    {"documentInfo": {"documentType": "https://xbrl.org/2021/xbrl-csv"}}
