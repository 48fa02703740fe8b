id: jrid:0074
name: TopoJSON (GeoJSON extension)
description: >-
  Geographic shapes in TopoJSON, which stores each shared border once as an arc.
category: geospatial
extensions: [topojson, json]
links:
  spec: https://github.com/topojson/topojson-specification/blob/HEAD/README.md
  wikidata: http://www.wikidata.org/entity/Q15838827
syntaxes: [json]
layout: strict
# To a signature, the objects look like GeoJSON geometries.
supersedes: [jrid:1001, jrid:1002, jrid:1003, jrid:1004, jrid:1005, jrid:1006, jrid:1007]
markers:
  - { KEY: type, IS: Topology, NEAR: either }
  # Both are required, but whichever comes first can fill a signature's window.
  - ANY:
      - { KEY: objects, EXISTS: null }
      - { KEY: arcs, EXISTS: null }
examples:
  - |
    {
      "type": "Topology",
      "objects": {"site": {"type": "Point", "coordinates": [4, 52]}},
      "arcs": []
    }
nearMisses:
  - |
    {
      "type": "Topology",
      "nodes": [],
      "links": []
    }
