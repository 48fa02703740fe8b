id: jrid:1006
name: GeoJSON MultiPolygon Object
description: >-
  A GeoJSON geometry on its own, outside any feature: a set of areas.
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
  # Writers that sort keys put the type after the coordinates.
  - { KEY: type, IS: MultiPolygon, NEAR: either }
  - { KEY: coordinates, ISTYPE: list }
examples:
  - |
    {"type": "MultiPolygon", "coordinates": [[[[4, 52], [5, 52], [5, 53], [4, 52]]]]}
nearMisses:
  - |
    {"type": "MultiPolygon", "coordinates": "unknown"}
  - |
    {
      "site": "Quay",
      "location": {"type": "MultiPolygon", "coordinates": [[[[4, 52], [5, 52], [5, 53], [4, 52]]]]}
    }
