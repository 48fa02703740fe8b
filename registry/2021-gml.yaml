id: jrid:2021
name: GML (Geography Markup Language)
description: >-
  Geographic features or a geometry in GML before version 3.2, as map servers and GIS programs write
  them.
category: geospatial
extensions: [gml, xml]
mime: [application/gml+xml]
puid: x-fmt/227
links:
  spec: https://schemas.opengis.net/gml/
  pronom: http://www.nationalarchives.gov.uk/PRONOM/x-fmt/227
markers:
  # Each application names its own root, so only the usual ones are known.
  - ANY:
      - - ANY:
            - { ROOT: FeatureCollection }
            - { ROOT: Dictionary }
            - { ROOT: Envelope }
            - { ROOT: Point }
            - { ROOT: LineString }
            - { ROOT: Curve }
            - { ROOT: Polygon }
            - { ROOT: Surface }
            - { ROOT: Solid }
            - { ROOT: MultiPoint }
            - { ROOT: MultiLineString }
            - { ROOT: MultiCurve }
            - { ROOT: MultiPolygon }
            - { ROOT: MultiSurface }
            - { ROOT: MultiGeometry }
            - { ROOT: Box }
        - ANY:
            - { NAMESPACE: "http://www.opengis.net/gml" }
            - { NAMESPACE: "http://www.opengis.net/wfs" }
      - - { ROOT: FeatureCollection }
        - { ELEMENT: featureMember, NAMESPACE: "http://www.opengis.net/gml", EXISTS: null }
      - { ROOT: msGMLOutput }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <wfs:FeatureCollection xmlns:wfs="http://www.opengis.net/wfs" xmlns:gml="http://www.opengis.net/gml">
      <gml:featureMembers/>
    </wfs:FeatureCollection>
  - |
    <FeatureCollection xmlns="http://ogr.maptools.org/" xmlns:gml="http://www.opengis.net/gml">
      <gml:featureMember><pit/></gml:featureMember>
    </FeatureCollection>
  - |
    <Point xmlns="http://www.opengis.net/gml"><pos>52.0 4.3</pos></Point>
  - |
    <msGMLOutput xmlns:gml="http://www.opengis.net/gml"><pits_layer/></msGMLOutput>
nearMisses:
  - |
    <GetFeature xmlns="http://www.opengis.net/wfs" xmlns:gml="http://www.opengis.net/gml"><Query/></GetFeature>
  - |
    <Point><x>4</x><y>52</y></Point>
