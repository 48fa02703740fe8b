id: jrid:1146
name: ArcGIS Pro Layer File
description: >-
  One or more map layers from Esri's ArcGIS Pro: their data sources and symbols, without the data.
category: geospatial
extensions: [lyrx]
puid: fmt/2049
versionAt: version
links:
  spec: https://github.com/Esri/cim-spec/blob/main/docs/v3/CIMDocument.md
syntaxes: [json]
markers:
  - { KEY: type, IS: CIMLayerDocument }
examples:
  - |
    {
      "type" : "CIMLayerDocument",
      "version" : "3.2.0",
      "layers": ["CIMPATH=map/roads.json"]
    }
nearMisses:
  - |
    {"type": "CIMFeatureLayer", "name": "Roads"}
