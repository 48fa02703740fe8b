id: jrid:1003
name: GeoJSON LineString Object
description: >-
  A GeoJSON geometry on its own, outside any feature: a line through two or more positions.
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
  - { KEY: type, IS: LineString }
  - { KEY: coordinates, ISTYPE: list }
examples:
  - |
    {"type": "LineString", "coordinates": [[4.9, 52.4], [5.1, 52.1]]}
nearMisses:
  - |
    {"type": "LineString", "coordinates": "unknown"}
  - |
    {
      "site": "Quay",
      "location": {"type": "LineString", "coordinates": [[4.9, 52.4], [5.1, 52.1]]}
    }
