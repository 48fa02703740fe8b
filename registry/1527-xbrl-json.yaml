id: jrid:1527
name: xBRL-JSON Report
description: >-
  The facts of a financial or regulatory filing, in the JSON form of XBRL's Open Information Model.
category: government
extensions: [json]
links:
  spec: https://github.com/dgm9704/Xoxo/blob/3bf0fa6560a27c2bc5951fc98db7428e351f6201/Diwen.Xbrl/Json/Report.cs
syntaxes: [json]
markers:
  - { GOTO: documentInfo, KEY: documentType, ENDSWITH: /xbrl-json }
examples:
  - |
    {"documentInfo": {"documentType": "https://xbrl.org/2021/xbrl-json", "taxonomy": []}, "facts": {}}
nearMisses:
  - |
    {"documentInfo": {"documentType": "https://xbrl.org/2021/xbrl-csv"}, "tables": {}}
