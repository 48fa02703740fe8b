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
  # The root group's UUID. The converter sorts its keys, which puts this after the data.
  - { KEY: root, REGEX: "^[0-9a-f]{8}-[0-9a-f]{4}-", NEAR: end }
  - { KEY: groups, ISTYPE: map, NEAR: end }
examples:
  - |
    {"apiVersion": "1.1.1", "groups": {}, "root": "00000000-0000-4000-8000-000000000001"}
nearMisses:
  - |
    {"apiVersion": "v1", "groups": {"admin": {"alias": ["staff"]}}, "root": "/srv"}
