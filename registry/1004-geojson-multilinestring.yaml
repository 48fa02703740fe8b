id: jrid:1004
name: GeoJSON MultiLineString Object
description: >-
  A GeoJSON geometry on its own, outside any feature: a set of lines.
category: geospatial
extensions: [geojson, json]
mime: [application/geo+json]
puid: fmt/1367
links:
  spec: https://github.com/geojson/draft-geojson/blob/HEAD/middle.mkd
  rfc: https://datatracker.ietf.org/doc/html/rfc7946
  wikidata: http://www.wikidata.org/entity/Q5533904
  loc: https://www.loc.gov/preservation/digital/formats/fdd/fdd000382.shtml
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/1367
syntaxes: [json, jsonl]
layout: strict
markers:
  - { KEY: type, IS: MultiLineString }
  - { KEY: coordinates, ISTYPE: list }
examples:
  - |
    {"type": "MultiLineString", "coordinates": [[[4, 52], [5, 52]], [[6, 53], [7, 53]]]}
nearMisses:
  - |
    {"type": "MultiLineString", "coordinates": "unknown"}
  - |
    {
      "site": "Quay",
      "location": {"type": "MultiLineString", "coordinates": [[[4, 52], [5, 52]], [[6, 53], [7, 53]]]}
    }
