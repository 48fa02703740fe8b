id: jrid:1107
name: ExifTool Output
description: >-
  The report of exiftool -json: a list with the embedded metadata of each file read.
category: heritage
extensions: [json]
links:
  spec: https://github.com/exiftool/exiftool/blob/master/exiftool
syntaxes: [json]
markers:
  - { INDEX: 0, KEY: SourceFile, ISTYPE: string }
  # Other tools also list a SourceFile, so ask for a tag too: the version as -G and -g spell it,
  # or one that users often select.
  - ANY:
      - { INDEX: 0, KEY: ExifToolVersion, EXISTS: null }
      - { INDEX: 0, KEY: "ExifTool:ExifToolVersion", EXISTS: null }
      - { INDEX: 0, KEY: "ExifTool:ExifTool:ExifToolVersion", EXISTS: null }
      - { INDEX: 0, KEY: ExifTool, EXISTS: null }
      - { INDEX: 0, KEY: MIMEType, EXISTS: null }
      - { INDEX: 0, KEY: DateTimeOriginal, EXISTS: null }
      - { INDEX: 0, KEY: GPSLatitude, EXISTS: null }
examples:
  - |
    [{"SourceFile": "a.jpg", "ExifToolVersion": 12.76, "FileType": "JPEG"}]
  - |
    [{"SourceFile": "a.jpg", "ExifTool:ExifToolVersion": 12.76}]
  - |
    [{"SourceFile": "a.jpg", "ExifTool": {"ExifToolVersion": 12.76}}]
  - |
    [{"SourceFile": "a.jpg", "DateTimeOriginal": "2024:05:01 09:00:00"}]
nearMisses:
  - |
    [{"SourceFile": "main.c", "Line": 12, "Message": "unused variable"}]
