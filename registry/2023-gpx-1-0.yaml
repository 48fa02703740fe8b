id: jrid:2023
name: GPX (GPS Exchange Format) 1.0
description: >-
  Waypoints, routes and tracks from a GPS receiver or a mapping program, in version 1.0.
category: geospatial
extensions: [gpx]
mime: [application/gpx+xml]
puid: fmt/243
version: "1.0"
links:
  spec: https://www.topografix.com/GPX/1/0/gpx.xsd
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/243
markers:
  - { ROOT: gpx }
  - ANY:
      - { NAMESPACE: "http://www.topografix.com/GPX/1/0" }
      - - { NAMESPACE: null }
        - { ATTRIBUTE: version, IS: "1.0" }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <gpx xmlns="http://www.topografix.com/GPX/1/0" version="1.0" creator="Walker">
      <wpt lat="52.0" lon="4.3"/>
    </gpx>
  - |
    <gpx version="1.0"><trk/></gpx>
nearMisses:
  - |
    <gpx xmlns="http://www.topografix.com/GPX/1/1" version="1.1" creator="Walker">
      <wpt lat="52.0" lon="4.3"/>
    </gpx>
