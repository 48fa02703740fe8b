id: jrid:1103
name: WACZ Page List
description: >-
  The pages.jsonl or extraPages.jsonl of a WACZ web archive: a header line, then the address and
  capture time of each page.
category: heritage
extensions: [jsonl]
links:
  spec: https://github.com/webrecorder/specs/blob/main/wacz/1.1.1/index.md
syntaxes: [json, jsonl]
markers:
  - { KEY: format, STARTSWITH: json-pages- }
examples:
  - |
    {"format": "json-pages-1.0", "id": "pages", "title": "Seeds"}
    {"id": "a1", "url": "https://example.org/", "ts": "2024-05-01T09:00:00Z"}
  - |
    {"format": "json-pages-1.0", "id": "extra-pages", "title": "No pages yet"}
nearMisses:
  - |
    {"format": "json-lines", "id": "pages"}
    {"url": "https://example.org/"}
