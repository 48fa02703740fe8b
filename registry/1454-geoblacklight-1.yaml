id: jrid:1454
name: GeoBlacklight 1.0 record
description: >-
  A library's catalogue record for a map or geospatial data set, in the schema that Aardvark
  replaced.
category: geospatial
extensions: [json]
links:
  spec: https://github.com/OpenGeoMetadata/GeoCombine/blob/HEAD/lib/geo_combine/migrators/v1_aardvark_migrator.rb
syntaxes: [json, jsonl]
markers:
  - { KEY: layer_slug_s, ISTYPE: string }
  - { KEY: dc_title_s, ISTYPE: string }
examples:
  - |
    {"geoblacklight_version": "1.0", "layer_slug_s": "port-1", "dc_title_s": "Harbour chart"}
nearMisses:
  - |
    {"id": "port-1", "dc_title_s": "Harbour chart"}
