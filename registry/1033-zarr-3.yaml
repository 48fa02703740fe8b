id: jrid:1033
name: Zarr 3 metadata
description: >-
  The zarr.json file of an array or group in a version 3 Zarr store.
category: research
extensions: [json]
version: "3"
links:
  spec: https://github.com/zarr-developers/zarr-specs/blob/HEAD/docs/v3/core/index.rst
syntaxes: [json]
markers:
  - { KEY: zarr_format, IS: 3 }
  - { KEY: node_type, ISTYPE: string }
examples:
  - |
    {"zarr_format": 3, "node_type": "group", "attributes": {}}
nearMisses:
  - |
    {"zarr_format": 3, "output": "tides.zarr"}
