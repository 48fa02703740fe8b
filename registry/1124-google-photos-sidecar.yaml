id: jrid:1124
name: Google Photos Metadata Sidecar
description: >-
  The file that Google Takeout puts beside each photo or video, with its date, place and caption.
category: personal
extensions: [json]
links:
  spec: https://github.com/timelinize/timelinize/blob/main/datasources/googlephotos/takeoutarchive.go
syntaxes: [json]
markers:
  - { KEY: title, ISTYPE: string }
  - { GOTO: photoTakenTime, KEY: timestamp, ISTYPE: string }
examples:
  - |
    {"title": "a.jpg", "photoTakenTime": {"timestamp": "1714554000", "formatted": "May 1, 2024"}, "geoData": {"latitude": 0.0, "longitude": 0.0}}
nearMisses:
  - |
    {"title": "a.jpg", "photoTakenTime": "2024-05-01T09:00:00Z"}
