id: jrid:1034
name: Zarr consolidated metadata
description: >-
  A .zmetadata file, which gathers the metadata of every array and group in a version 2 Zarr
  store.
category: research
extensions: [zmetadata]
versionAt: zarr_consolidated_format
links:
  spec: https://github.com/zarr-developers/zarr-python/blob/HEAD/src/zarr/core/group.py
syntaxes: [json]
supersedes: [jrid:1032, jrid:1035]
markers:
  - { KEY: metadata, ISTYPE: map }
  - { KEY: zarr_consolidated_format, ISTYPE: number, NEAR: end }
examples:
  - |
    {"metadata": {".zgroup": {"zarr_format": 2}}, "zarr_consolidated_format": 1}
nearMisses:
  - |
    {"metadata": {"title": "Tides"}, "format": 1}
