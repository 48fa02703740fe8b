id: jrid:0035
name: CSV Dialect Description Format (CDDF) (Generic)
description: >-
  The first form of the CSV Dialect Description Format, which states how a CSV file is delimited
  and quoted in a dialect object.
category: research
extensions: [json]
versionAt: csvddf_version
links:
  spec: https://github.com/ffdev-info/jsonid-integration-files/blob/HEAD/json/csv-dialect/csvddf-1.0.json
  archive_team: http://fileformats.archiveteam.org/wiki/CSV_Dialect_Description_Format
syntaxes: [json]
markers:
  - { KEY: csvddf_version, EXISTS: null }
  - { KEY: dialect, ISTYPE: map }
examples:
  - |
    {"csvddf_version": 1.0, "dialect": {"delimiter": ";", "doublequote": true}}
nearMisses:
  - |
    {"dialect": {"delimiter": ";", "doublequote": true}}
