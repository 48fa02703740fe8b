id: jrid:1147
name: ArcGIS Pro Map File
description: >-
  A map from Esri's ArcGIS Pro, with the definitions of its layers.
category: geospatial
extensions: [mapx]
versionAt: version
links:
  spec: https://github.com/Esri/cim-spec/blob/main/docs/v3/CIMDocument.md
syntaxes: [json]
markers:
  - { KEY: type, IS: CIMMapDocument }
examples:
  - |
    {
      "type" : "CIMMapDocument",
      "version" : "3.2.0",
      "mapDefinition": {"type": "CIMMap", "name": "Roads"}
    }
nearMisses:
  - |
    {"type": "CIMMap", "name": "Roads"}
