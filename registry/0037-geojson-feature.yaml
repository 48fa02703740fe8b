id: jrid:0037
name: GeoJSON Feature Object
description: >-
  One geographic feature in GeoJSON: a geometry with its properties.
category: geospatial
extensions: [geojson, json]
mime: [application/geo+json, application/vnd.geo+json]
puid: fmt/1367
links:
  spec: https://github.com/geojson/draft-geojson/blob/HEAD/middle.mkd
  wikidata: http://www.wikidata.org/entity/Q5533904
  loc: https://www.loc.gov/preservation/digital/formats/fdd/fdd000382.shtml
  archive_team: http://fileformats.archiveteam.org/wiki/GeoJSON
  rfc: https://datatracker.ietf.org/doc/html/rfc7946
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/1367
syntaxes: [json, jsonl]
layout: strict
supersedes: [jrid:0009, jrid:1001, jrid:1002, jrid:1003, jrid:1004, jrid:1005, jrid:1006, jrid:1007]
markers:
  # Writers that sort keys put the type after the geometry.
  - { KEY: type, IS: Feature, NEAR: either }
  - { KEY: geometry, EXISTS: null }
examples:
  - |
    {
      "type": "Feature",
      "geometry": {"type": "Point", "coordinates": [4.3, 52.0]},
      "properties": {}
    }
  - |
    {"type": "Feature", "geometry": null, "properties": {"name": "Kiln"}}
    {"type": "Feature", "geometry": null, "properties": {"name": "Shed"}}
nearMisses:
  - |
    {
      "type": "Feature",
      "title": "Dark mode",
      "properties": {}
    }
