id: jrid:1029
name: TileJSON
description: >-
  The addresses, zoom levels and bounds of a set of map tiles.
category: geospatial
extensions: [json]
versionAt: tilejson
links:
  spec: https://github.com/mapbox/tilejson-spec/blob/HEAD/3.0.0/README.md
  wikidata: http://www.wikidata.org/entity/Q110615674
syntaxes: [json]
layout: strict
markers:
  - { KEY: tilejson, ISTYPE: string }
  - { KEY: tiles, ISTYPE: list }
examples:
  - |
    {"tilejson": "3.0.0", "tiles": ["https://example.org/{z}/{x}/{y}.png"]}
nearMisses:
  - |
    {"tilejson": "https://example.org/tiles.json", "zoom": 4}
