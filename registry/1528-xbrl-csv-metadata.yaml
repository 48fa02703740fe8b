id: jrid:1528
name: xBRL-CSV Metadata
description: >-
  The file that says how the CSV tables of a regulatory filing are to be read as XBRL facts.
category: government
extensions: [json]
links:
  spec: https://github.com/dgm9704/Xoxo/blob/3bf0fa6560a27c2bc5951fc98db7428e351f6201/Diwen.Xbrl/Csv/Report.cs
syntaxes: [json]
markers:
  - { GOTO: documentInfo, KEY: documentType, ENDSWITH: /xbrl-csv }
examples:
  - |
    {"documentInfo": {"documentType": "https://xbrl.org/2021/xbrl-csv"}, "tables": {}}
nearMisses:
  - |
    {"documentInfo": {"documentType": "https://xbrl.org/2021/xbrl-json"}, "facts": {}}
