id: jrid:1456
name: PROJJSON
description: >-
  The definition of a coordinate reference system, in the JSON encoding of the PROJ library.
category: geospatial
extensions: [json]
links:
  spec: https://github.com/JuliaEarth/GeoIO.jl/blob/HEAD/test/artifacts/projjson.schema.json
syntaxes: [json]
layout: strict
markers:
  - { KEY: $schema, ENDSWITH: /projjson.schema.json }
  - { KEY: type, ENDSWITH: CRS }
examples:
  - |
    {"$schema": "https://proj.org/schemas/v0.7/projjson.schema.json", "type": "GeographicCRS",
     "name": "Local"}
nearMisses:
  - |
    {"$id": "https://proj.org/schemas/v0.7/projjson.schema.json", "type": "object"}
