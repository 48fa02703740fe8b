id: jrid:0036
name: CSV Dialect Description Format (CDDF) (1.2 - 1.x)
version: "1.2"
description: >-
  A Frictionless CSV Dialect that states its version, with the delimiter and quoting of a CSV file
  at the top level.
category: research
extensions: [json]
links:
  spec: https://github.com/frictionlessdata/datapackage/blob/HEAD/public/profiles/1.0/tabledialect.json
  archive_team: http://fileformats.archiveteam.org/wiki/CSV_Dialect_Description_Format
syntaxes: [json]
layout: strict
markers:
  # Every other key has a default.
  - ANY:
      - { KEY: csvddfVersion, ISTYPE: number }
      - { KEY: csvddfVersion, ISTYPE: string }
examples:
  - |
    {
      "csvddfVersion": 1.2,
      "delimiter": ";",
      "doubleQuote": true
    }
  - |
    {
      "csvddfVersion": "1.2",
      "header": false
    }
nearMisses:
  - |
    {
      "path": "kiln.csv",
      "dialect": {"csvddfVersion": 1.2, "delimiter": ";"}
    }
