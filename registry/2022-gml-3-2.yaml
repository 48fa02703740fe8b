id: jrid:2022
name: GML (Geography Markup Language) 3.2
description: >-
  Geographic features or a geometry in the version of GML that is ISO 19136.
category: geospatial
extensions: [gml, xml]
mime: [application/gml+xml]
puid: fmt/1047
version: "3.2"
links:
  spec: https://schemas.opengis.net/gml/3.2.1/
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/1047
supersedes: [jrid:2021]
markers:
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
            - { ROOT: MultiCurve }
            - { ROOT: MultiSurface }
            - { ROOT: MultiGeometry }
        - ANY:
            - { NAMESPACE: "http://www.opengis.net/gml/3.2" }
            - { NAMESPACE: "http://www.opengis.net/wfs/2.0" }
      - - { ROOT: FeatureCollection }
        - { ATTRIBUTE: id, NAMESPACE: "http://www.opengis.net/gml/3.2", EXISTS: null }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <FeatureCollection xmlns="http://www.opengis.net/wfs/2.0" numberReturned="1">
      <member/>
    </FeatureCollection>
  - |
    <FeatureCollection xmlns="http://ogr.maptools.org/" xmlns:gml="http://www.opengis.net/gml/3.2" gml:id="pits"/>
  - |
    <Point xmlns="http://www.opengis.net/gml/3.2"><pos>52.0 4.3</pos></Point>
nearMisses:
  - |
    <Point xmlns="http://www.opengis.net/gml"><pos>52.0 4.3</pos></Point>
