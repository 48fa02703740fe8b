id: jrid:1024
name: Mapbox GL style
description: >-
  The data sources and drawing rules of a web map, for Mapbox GL or MapLibre.
category: geospatial
extensions: [json]
versionAt: version
links:
  spec: https://github.com/maplibre/maplibre-style-spec/blob/HEAD/src/reference/v8.json
  wikidata: http://www.wikidata.org/entity/Q110614231
syntaxes: [json]
# It may hold GeoJSON, which a byte signature cannot tell from a GeoJSON file.
supersedes:
  [
    jrid:0037,
    jrid:0038,
    jrid:1001,
    jrid:1002,
    jrid:1003,
    jrid:1004,
    jrid:1005,
    jrid:1006,
    jrid:1007,
  ]
markers:
  # Writers that sort keys put these after the layers.
  - ANY:
      - [{ KEY: version, IS: 8 }, { KEY: sources, ISTYPE: map }]
      - [{ KEY: version, IS: 7 }, { KEY: sources, ISTYPE: map }]
    NEAR: either
  - { KEY: layers, ISTYPE: list }
examples:
  - |
    {"version": 8, "sources": {}, "layers": [{"id": "sea", "type": "background"}]}
nearMisses:
  - |
    {"version": 1, "sources": {}, "layers": ["base"]}
