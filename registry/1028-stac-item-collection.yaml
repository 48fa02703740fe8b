id: jrid:1028
name: STAC ItemCollection
description: >-
  A GeoJSON feature collection of STAC Items, as a search of a STAC API returns it.
category: geospatial
extensions: [json, geojson]
versionAt: [features, 0, stac_version]
links:
  spec: https://github.com/radiantearth/stac-api-spec/blob/HEAD/fragments/itemcollection/README.md
syntaxes: [json]
# It may hold GeoJSON, which a byte signature cannot tell from a GeoJSON file.
supersedes:
  [
    jrid:0037,
    jrid:0038,
    jrid:1001,
    jrid:1002,
    jrid:1003,
    jrid:1004,
    jrid:1005,
    jrid:1006,
    jrid:1007,
    jrid:1026,
    jrid:1027,
  ]
markers:
  # Writers that sort keys put the type after the features.
  - { KEY: type, IS: FeatureCollection, NEAR: either }
  - { GOTO: [features, 0], KEY: stac_version, ISTYPE: string }
examples:
  - |
    {"type": "FeatureCollection", "features": [
     {"type": "Feature", "stac_version": "1.1.0", "id": "scene", "geometry": null,
     "properties": {"datetime": "2020-05-01T00:00:00Z"}, "links": [], "assets": {}}]}
nearMisses:
  - |
    {"type": "FeatureCollection", "features": [{"type": "Feature", "geometry": null, "properties": {}}]}
