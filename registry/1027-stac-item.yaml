id: jrid:1027
name: STAC Item
description: >-
  A GeoJSON feature that describes one scene or other set of files in a SpatioTemporal Asset
  Catalog.
category: geospatial
extensions: [json, geojson, ndjson]
mime: [application/geo+json]
versionAt: stac_version
links:
  spec: https://github.com/radiantearth/stac-spec/blob/HEAD/item-spec/item-spec.md
syntaxes: [json, jsonl]
# It may hold GeoJSON, which a byte signature cannot tell from a GeoJSON file.
supersedes: [jrid:0037, jrid:1001, jrid:1002, jrid:1003, jrid:1004, jrid:1005, jrid:1006, jrid:1025]
markers:
  # Writers that sort keys put these after the geometry.
  - ANY:
      - - { KEY: stac_version, ISTYPE: string }
        - { KEY: type, IS: Feature }
    NEAR: either
examples:
  - |
    {"type": "Feature", "stac_version": "1.1.0", "id": "scene", "geometry": null,
     "properties": {"datetime": "2020-05-01T00:00:00Z"}, "links": [], "assets": {}}
nearMisses:
  - |
    {"type": "Feature", "id": "scene", "geometry": null, "properties": {}}
