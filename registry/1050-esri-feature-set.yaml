id: jrid:1050
name: Esri JSON feature set
description: >-
  Geographic features with their attributes, as ArcGIS exports them and its feature services
  return them.
category: geospatial
extensions: [json]
links:
  spec: https://github.com/Esri/arcgis-rest-js/blob/HEAD/packages/arcgis-rest-request/src/types/feature.ts
syntaxes: [json]
layout: strict
markers:
  # Writers that sort keys put the type after the features.
  - { KEY: geometryType, STARTSWITH: esriGeometry, NEAR: either }
  - { KEY: features, ISTYPE: list }
examples:
  - |
    {"geometryType": "esriGeometryPoint", "spatialReference": {"wkid": 4326},
     "features": [{"attributes": {"name": "Quay"}, "geometry": {"x": 4.9, "y": 52.4}}]}
nearMisses:
  - |
    {"geometryType": "esriGeometryPoint", "type": "Feature Layer", "fields": []}
