id: jrid:1422
name: COUNTER usage report
description: >-
  Figures for the use of a library's electronic resources, as publishers supply them under release
  5 of the COUNTER Code of Practice.
category: heritage
extensions: [json]
versionAt: [Report_Header, Release]
links:
  spec: https://github.com/pitthsls/pycounter/blob/HEAD/pycounter/sushi5.py
syntaxes: [json]
markers:
  - { GOTO: Report_Header, KEY: Report_ID, ISTYPE: string }
  - { GOTO: Report_Header, KEY: Release, EXISTS: null }
examples:
  - |
    {"Report_Header": {"Report_ID": "TR_J1", "Release": "5"}, "Report_Items": []}
nearMisses:
  - |
    [{"Report_ID": "TR_J1", "Release": "5", "Report_Name": "Journal Requests"}]
