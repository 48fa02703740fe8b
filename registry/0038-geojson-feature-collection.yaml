id: jrid:0038
name: GeoJSON Feature Collection Object
description: >-
  A list of geographic features in GeoJSON, the usual form of a GeoJSON file.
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
supersedes: [jrid:0037]
markers:
  # Writers that sort keys put the type after the features.
  - { KEY: type, IS: FeatureCollection, NEAR: either }
  - { KEY: features, ISTYPE: list }
examples:
  - |
    {
      "type": "FeatureCollection",
      "features": [{"type": "Feature", "geometry": null, "properties": {}}]
    }
nearMisses:
  - |
    {
      "type": "Release",
      "features": ["dark mode"]
    }
  - |
    {
      "name": "Sites",
      "data": {"type": "FeatureCollection", "features": []}
    }
