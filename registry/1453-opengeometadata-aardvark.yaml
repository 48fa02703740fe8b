id: jrid:1453
name: OpenGeoMetadata Aardvark record
description: >-
  A library's catalogue record for a map or geospatial data set, in the Aardvark schema that
  GeoBlacklight indexes.
category: geospatial
extensions: [json]
links:
  spec: https://github.com/geoblacklight/geoblacklight/blob/HEAD/schema/geoblacklight-schema-aardvark.json
syntaxes: [json, jsonl]
supersedes: [jrid:1454]
markers:
  - { KEY: gbl_mdVersion_s, IS: Aardvark }
examples:
  - |
    {"id": "port-1", "dct_title_s": "Harbour chart", "gbl_mdVersion_s": "Aardvark"}
nearMisses:
  - |
    {"properties": {"gbl_mdVersion_s": {"type": "string", "const": "Aardvark"}}}
