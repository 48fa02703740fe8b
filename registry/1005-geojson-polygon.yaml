id: jrid:1005
name: GeoJSON Polygon Object
description: >-
  A GeoJSON geometry on its own, outside any feature: an area, as an outer ring and any holes.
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
  - { KEY: type, IS: Polygon, NEAR: either }
  - { KEY: coordinates, ISTYPE: list }
examples:
  - |
    {"type": "Polygon", "coordinates": [[[4, 52], [5, 52], [5, 53], [4, 52]]]}
nearMisses:
  - |
    {"type": "Polygon", "coordinates": "unknown"}
  - |
    {
      "site": "Quay",
      "location": {"type": "Polygon", "coordinates": [[[4, 52], [5, 52], [5, 53], [4, 52]]]}
    }
