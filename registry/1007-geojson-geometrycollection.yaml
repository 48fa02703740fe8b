id: jrid:1007
name: GeoJSON GeometryCollection Object
description: >-
  A set of GeoJSON geometries of any types, outside any feature.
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
# A byte signature cannot tell the geometries inside it from ones that stand alone.
supersedes: [jrid:1001, jrid:1002, jrid:1003, jrid:1004, jrid:1005, jrid:1006]
markers:
  - { KEY: type, IS: GeometryCollection }
  - { KEY: geometries, ISTYPE: list }
examples:
  - |
    {"type": "GeometryCollection", "geometries": [{"type": "Point", "coordinates": [4.9, 52.4]}]}
nearMisses:
  - |
    {"type": "GeometryCollection", "count": 2}
