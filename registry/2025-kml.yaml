id: jrid:2025
name: KML (Keyhole Markup Language)
description: >-
  Places, shapes and overlays for a map or a globe, as Google Earth reads them.
category: geospatial
extensions: [kml]
mime: [application/vnd.google-earth.kml+xml]
puid: fmt/244
versionAt: { NAMESPACE: null }
links:
  spec: https://schemas.opengis.net/kml/
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/244
markers:
  - ANY:
      - { ROOT: kml }
      - - ANY:
            - { ROOT: Document }
            - { ROOT: Folder }
            - { ROOT: Placemark }
        - ANY:
            - { NAMESPACE: { STARTSWITH: "http://www.opengis.net/kml/" } }
            - { NAMESPACE: { STARTSWITH: "http://earth.google.com/kml/" } }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <kml xmlns="http://www.opengis.net/kml/2.2">
      <Placemark><name>Clay pit</name></Placemark>
    </kml>
  - |
    <kml><Document/></kml>
  - |
    <Document xmlns="http://earth.google.com/kml/2.0"><name>Pits</name></Document>
  - |
    <Placemark xmlns="http://www.opengis.net/kml/2.2"/>
nearMisses:
  - |
    <Document><name>Pits</name></Document>
