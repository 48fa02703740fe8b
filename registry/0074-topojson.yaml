id: jrid:0074
name: TopoJSON (GeoJSON extension)
links:
  wikidata: http://www.wikidata.org/entity/Q15838827
markers:
  - { KEY: type, IS: Topology }
  - { KEY: objects, ISTYPE: map }
  - { KEY: arcs, ISTYPE: list }
