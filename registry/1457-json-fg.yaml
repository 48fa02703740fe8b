id: jrid:1457
name: OGC Features and Geometries JSON (JSON-FG)
description: >-
  Geographic features in the extension of GeoJSON that adds other coordinate systems, solids,
  curves and time.
category: geospatial
extensions: [json, geojson]
mime: [application/geo+json]
links:
  spec: https://github.com/opengeospatial/ogc-feat-geo-json/blob/HEAD/core/clause_16_media_types.adoc
syntaxes: [json]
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
  - { KEY: conformsTo, HAS: { STARTSWITH: "http://www.opengis.net/spec/json-fg-1/" } }
  # A service lists the same classes to say what it supports.
  - { KEY: type, ISTYPE: string }
examples:
  - |
    {"type": "FeatureCollection",
     "conformsTo": ["http://www.opengis.net/spec/json-fg-1/1.0/conf/core"], "features": []}
nearMisses:
  - |
    {"conformsTo": ["http://www.opengis.net/spec/json-fg-1/1.0/conf/core"]}
