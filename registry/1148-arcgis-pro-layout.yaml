id: jrid:1148
name: ArcGIS Pro Layout File
description: >-
  A page layout from Esri's ArcGIS Pro, with the maps that it shows.
category: geospatial
extensions: [pagx]
versionAt: version
links:
  spec: https://github.com/Esri/cim-spec/blob/main/docs/v3/CIMDocument.md
syntaxes: [json]
markers:
  - { KEY: type, IS: CIMLayoutDocument }
examples:
  - |
    {
      "type" : "CIMLayoutDocument",
      "version" : "3.2.0",
      "layoutDefinition": {"type": "CIMLayout", "name": "Roads"}
    }
nearMisses:
  - |
    {"type": "CIMLayout", "name": "Roads"}
