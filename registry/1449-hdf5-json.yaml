id: jrid:1449
name: HDF5/JSON
description: >-
  The groups, data sets and attributes of an HDF5 file, written out as JSON.
category: research
extensions: [json]
versionAt: apiVersion
links:
  spec: https://github.com/HDFGroup/hdf5-json/blob/HEAD/src/h5json/schema/hdf5.schema.json
syntaxes: [json]
markers:
  - { KEY: apiVersion, ISTYPE: string }
  # The converter sorts its keys, which puts these after the data.
  - { KEY: root, ISTYPE: string, NEAR: end }
  - { GOTO: [groups, null], KEY: alias, HAS: { IS: / }, NEAR: end }
examples:
  - |
    {"apiVersion": "1.1.1", "groups": {"0a": {"alias": ["/"]}}, "root": "0a"}
nearMisses:
  - |
    {"apiVersion": "v1", "groups": {"admin": {"alias": ["staff"]}}, "root": "/srv"}
