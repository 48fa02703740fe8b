id: jrid:1565
name: Firefox Session Store
description: >-
  The windows and tabs that were open in Firefox, with the history of each (sessionstore.js). Later
  versions compress the same data as jsonlz4.
category: personal
extensions: [js, json, jsonlz4, baklz4]
links:
  spec: https://github.com/lesmana/firefox-sessionstore-parser/blob/a4078fa712858c436f9aaec294594958c11e3bd4/sessionstoreparser.py
syntaxes: [json]
markers:
  - { GOTO: [windows, 0, tabs, null, entries, 0], KEY: url, ISTYPE: string }
examples:
  - |
    {"windows": [{"tabs": [{"entries": [{"url": "https://example.org/"}]}]}], "_closedWindows": []}
nearMisses:
  - |
    {"windows": [{"tabs": [{"url": "https://example.org/"}]}]}
