id: jrid:1460
name: ArcGIS web map or scene
description: >-
  The layers and base map of a web map or web scene, as ArcGIS Online stores them.
category: geospatial
extensions: [json]
versionAt: version
links:
  spec: https://github.com/visgl/loaders.gl/blob/HEAD/modules/i3s/src/types.ts
syntaxes: [json]
supersedes: [jrid:1050]
markers:
  - { KEY: operationalLayers, ISTYPE: list }
  - { GOTO: baseMap, KEY: baseMapLayers, ISTYPE: list, NEAR: end }
examples:
  - |
    {"operationalLayers": [], "baseMap": {"baseMapLayers": [], "title": "Streets"},
     "version": "2.30"}
nearMisses:
  - |
    {"operationalLayers": [], "baseMap": "streets"}
