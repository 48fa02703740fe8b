id: jrid:0035
name: CSV Dialect Description Format (CDDF) (Generic)
links:
  archive_team: http://fileformats.archiveteam.org/wiki/CSV_Dialect_Description_Format
markers:
  - { KEY: csvddf_version, EXISTS: null }
  - { GOTO: dialect, KEY: delimiter, EXISTS: null }
  - { GOTO: dialect, KEY: doublequote, EXISTS: null }
  - { GOTO: dialect, KEY: lineterminator, EXISTS: null }
  - { GOTO: dialect, KEY: quotechar, EXISTS: null }
  - { GOTO: dialect, KEY: skipinitialspace, EXISTS: null }
