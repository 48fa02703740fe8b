id: jrid:1051
name: CZML
description: >-
  A scene that changes over time, for the Cesium virtual globe: a list of packets, of which the
  first describes the document.
category: geospatial
extensions: [czml, json]
versionAt: [0, version]
links:
  spec: https://github.com/AnalyticalGraphicsInc/czml-writer/blob/HEAD/Schema/Packet.json
syntaxes: [json]
markers:
  - { INDEX: 0, KEY: id, IS: document }
  - { INDEX: 0, KEY: version, STARTSWITH: "1." }
examples:
  - |
    [{"id": "document", "version": "1.0"}, {"id": "buoy", "point": {"pixelSize": 5}}]
nearMisses:
  - |
    [{"id": "document", "label": "Document"}, {"id": "image", "label": "Image"}]
