id: jrid:1125
name: Google My Activity Export
description: >-
  A log of searches, visits or YouTube views from Google Takeout, such as MyActivity.json or
  watch-history.json.
category: personal
extensions: [json]
links:
  spec: https://github.com/purarue/google_takeout_parser/blob/master/google_takeout_parser/parse_json.py
syntaxes: [json]
markers:
  - { INDEX: 0, KEY: header, ISTYPE: string }
  - { INDEX: 0, KEY: title, ISTYPE: string }
  - { INDEX: 0, KEY: time, REGEX: "^[0-9]{4}-[0-9]{2}-[0-9]{2}T" }
  - { INDEX: 0, KEY: products, ISTYPE: list }
examples:
  - |
    [{"header": "Search", "title": "Searched for kilns", "time": "2024-05-01T09:00:00.000Z", "products": ["Search"]}]
nearMisses:
  - |
    [{"header": "Sale", "title": "Kilns", "time": "All week", "products": ["K1"]}]
