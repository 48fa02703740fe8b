id: jrid:1025
name: STAC Catalog
description: >-
  A node of a SpatioTemporal Asset Catalog, which links to further catalogs, collections and
  items.
category: geospatial
extensions: [json]
versionAt: stac_version
links:
  spec: https://github.com/radiantearth/stac-spec/blob/HEAD/catalog-spec/catalog-spec.md
syntaxes: [json]
# It may hold a JSON Schema, which a byte signature cannot tell from the root.
supersedes: [jrid:0007]
markers:
  # "type" came only with version 1.0.
  - { KEY: stac_version, ISTYPE: string }
  - { KEY: description, ISTYPE: string }
  - { KEY: links, ISTYPE: list }
examples:
  - |
    {"type": "Catalog", "stac_version": "1.1.0", "id": "coast", "description": "Surveys", "links": []}
nearMisses:
  - |
    {"type": "Catalog", "id": "coast", "description": "Surveys", "links": []}
