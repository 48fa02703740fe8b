id: jrid:2024
name: GPX (GPS Exchange Format) 1.1
description: >-
  Waypoints, routes and tracks from a GPS receiver or a mapping program, in version 1.1.
category: geospatial
extensions: [gpx]
mime: [application/gpx+xml]
puid: fmt/1134
version: "1.1"
links:
  spec: https://www.topografix.com/GPX/1/1/gpx.xsd
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/1134
supersedes: [jrid:2023]
markers:
  - { ROOT: gpx }
  - ANY:
      - { NAMESPACE: "http://www.topografix.com/GPX/1/1" }
      - - { NAMESPACE: null }
        - { ATTRIBUTE: version, IS: "1.1" }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <gpx xmlns="http://www.topografix.com/GPX/1/1" version="1.1" creator="Walker">
      <wpt lat="52.0" lon="4.3"/>
    </gpx>
  - |
    <gpx version="1.1"><trk/></gpx>
nearMisses:
  - |
    <gpx xmlns="http://www.topografix.com/GPX/1/0" version="1.0" creator="Walker">
      <wpt lat="52.0" lon="4.3"/>
    </gpx>
