id: jrid:0036
name: CSV Dialect Description Format (CDDF) (1.2 - 1.x)
version: "1.2"
links:
  archive_team: http://fileformats.archiveteam.org/wiki/CSV_Dialect_Description_Format
markers:
  - { KEY: csvddfVersion, EXISTS: null }
  - { KEY: delimiter, EXISTS: null }
  - { KEY: doubleQuote, EXISTS: null }
  - { KEY: lineTerminator, EXISTS: null }
  - { KEY: quoteChar, EXISTS: null }
  - { KEY: skipInitialSpace, EXISTS: null }
  - { KEY: header, EXISTS: null }
