id: jrid:1002
name: GeoJSON MultiPoint Object
description: >-
  A GeoJSON geometry on its own, outside any feature: a set of positions.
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
  - { KEY: type, IS: MultiPoint }
  - { KEY: coordinates, ISTYPE: list }
examples:
  - |
    {"type": "MultiPoint", "coordinates": [[4.9, 52.4], [5.1, 52.1]]}
nearMisses:
  - |
    {"type": "MultiPoint", "coordinates": "unknown"}
  - |
    {
      "site": "Quay",
      "location": {"type": "MultiPoint", "coordinates": [[4.9, 52.4], [5.1, 52.1]]}
    }
