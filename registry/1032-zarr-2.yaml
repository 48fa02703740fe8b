id: jrid:1032
name: Zarr 2 metadata
description: >-
  The .zarray or .zgroup file of an array or group in a version 2 Zarr store.
category: research
extensions: [zarray, zgroup]
version: "2"
links:
  spec: https://github.com/zarr-developers/zarr-specs/blob/HEAD/docs/v2/v2.0.rst
syntaxes: [json]
layout: strict
markers:
  # A group's file has no other key.
  - { KEY: zarr_format, IS: 2 }
examples:
  - |
    {"chunks": [4], "compressor": null, "dtype": "<i2", "fill_value": 0, "filters": null,
     "order": "C", "shape": [8], "zarr_format": 2}
  - |
    {"zarr_format": 2}
nearMisses:
  - |
    {"chunks": [4], "dtype": "<i2", "shape": [8]}
