id: jrid:1157
name: jsonid Registry Export
description: >-
  What jsonid --export prints: a header, then each format with its identifiers and markers.
category: heritage
extensions: [json]
links:
  spec: https://github.com/ffdev-info/jsonid/blob/main/src/jsonid/export.py
syntaxes: [json]
markers:
  - { INDEX: 0, KEY: jsonid, ISTYPE: string }
  - { INDEX: 0, KEY: entries, ISTYPE: number }
examples:
  - |
    [{"jsonid": "0.1.0", "entries": 1, "timestamp": 1714554000}, {"identifier": "local/1", "markers": [{"KEY": "kiln", "EXISTS": null}]}]
nearMisses:
  - |
    [{"jsonid": "a1", "entries": ["b2"]}]
