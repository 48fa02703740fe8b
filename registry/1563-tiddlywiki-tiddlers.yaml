id: jrid:1563
name: TiddlyWiki Tiddlers
description: >-
  Notes exported from a TiddlyWiki, each a flat set of fields.
category: personal
extensions: [json]
links:
  spec: https://github.com/TiddlyWiki/TiddlyWiki5/blob/033b2911fef3fa7d69de6ecac68935059dcc9d19/editions/tw5.com/tiddlers/concepts/TiddlerFields.tid
syntaxes: [json]
markers:
  - { INDEX: 0, KEY: title, ISTYPE: string }
  # Its dates, seventeen digits down to the millisecond, are all that sets it apart.
  - ANY:
      - { INDEX: 0, KEY: created, REGEX: "^20[0-9]{15}$" }
      - { INDEX: 0, KEY: modified, REGEX: "^20[0-9]{15}$" }
examples:
  - |
    [{"created": "20240501090000000", "title": "Glazes", "text": "See [[Celadon]]"}]
  - |
    [{"title": "Glazes", "modified": "20240501090000000"}]
nearMisses:
  - |
    [{"created": "2024-05-01T09:00:00Z", "title": "Glazes", "text": "Celadon"}]
