id: jrid:0062
name: JSON Playlist File (JSPF)
description: >-
  A playlist in JSPF, the JSON form of the XML Shareable Playlist Format.
category: creative
extensions: [jspf, json]
links:
  spec: https://wiki.xiph.org/JSPF
  wikidata: http://www.wikidata.org/entity/Q105857388
syntaxes: [json]
markers:
  - { GOTO: playlist, KEY: track, ISTYPE: list }
examples:
  - |
    {"playlist": {"track": [{"location": ["https://example.org/1.ogg"]}]}}
nearMisses:
  - |
    {"playlist": {"title": "Studio", "tracks": []}}
  - |
    {"title": "Studio", "track": []}
