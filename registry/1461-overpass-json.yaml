id: jrid:1461
name: OpenStreetMap Overpass JSON
description: >-
  Nodes, ways and relations from OpenStreetMap, as the Overpass API returns them.
category: geospatial
extensions: [json]
links:
  spec: https://github.com/DinoTools/python-overpy/blob/HEAD/overpy/__init__.py
syntaxes: [json]
markers:
  - { GOTO: osm3s, KEY: timestamp_osm_base, ISTYPE: string }
  - { KEY: elements, ISTYPE: list }
examples:
  - |
    {"version": 0.6, "osm3s": {"timestamp_osm_base": "2020-05-01T12:00:00Z"}, "elements": []}
nearMisses:
  - |
    {"version": 0.6, "elements": [{"type": "text"}]}
