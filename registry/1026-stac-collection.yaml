id: jrid:1026
name: STAC Collection
description: >-
  A SpatioTemporal Asset Catalog node that describes a set of related items, with their extent and
  licence.
category: geospatial
extensions: [json]
versionAt: stac_version
links:
  spec: https://github.com/radiantearth/stac-spec/blob/HEAD/collection-spec/collection-spec.md
syntaxes: [json]
# It may hold GeoJSON or a JSON Schema, which a byte signature cannot tell from the root.
supersedes: [jrid:0007, jrid:1001, jrid:1002, jrid:1003, jrid:1004, jrid:1005, jrid:1006, jrid:1025]
markers:
  - { KEY: stac_version, ISTYPE: string }
  - ANY:
      - { KEY: type, IS: Collection }
      # "type" came only with version 1.0.
      - { GOTO: extent, KEY: spatial, EXISTS: null }
examples:
  - |
    {"type": "Collection", "stac_version": "1.1.0", "id": "coast", "description": "Surveys", "links": []}
  - |
    {"stac_version": "0.9.0", "id": "coast", "extent": {"spatial": {"bbox": [[4, 52, 5, 53]]}}}
nearMisses:
  - |
    {"type": "Collection", "id": "coast", "extent": {"spatial": {"bbox": [[4, 52, 5, 53]]}}}
