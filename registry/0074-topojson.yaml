id: jrid:0074
name: TopoJSON (GeoJSON extension)
description: >-
  Geographic shapes in TopoJSON, which stores each shared border once as an arc.
extensions: [topojson, json]
links:
  spec: https://github.com/topojson/topojson-specification/blob/HEAD/README.md
  wikidata: http://www.wikidata.org/entity/Q15838827
syntaxes: [json]
layout: strict
markers:
  - ANY:
      - { KEY: type, IS: Topology }
      - { KEY: type, IS: Topology, NEAR: end }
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
