id: jrid:1035
name: OME-Zarr metadata
description: >-
  The attributes that make a Zarr group a microscopy image, plate or well under the OME-NGFF
  specification.
category: research
extensions: [zattrs, json]
versionAt: [attributes, ome, version]
links:
  spec: https://github.com/ome/ngff-spec/blob/HEAD/index.md
syntaxes: [json]
layout: strict
supersedes: [jrid:1033]
markers:
  - ANY:
      # From version 0.5, in zarr.json.
      - - { KEY: zarr_format, IS: 3 }
        - { GOTO: attributes, KEY: ome, ISTYPE: map }
      # Before that, in .zattrs. Other image pyramids have "multiscales" too, with neither of these.
      - - { GOTO: [multiscales, 0], KEY: datasets, ISTYPE: list }
        - ANY:
            - { GOTO: [multiscales, 0], KEY: version, EXISTS: null }
            - { GOTO: [multiscales, 0], KEY: axes, EXISTS: null }
      - - { GOTO: plate, KEY: rows, ISTYPE: list }
        - { GOTO: [plate, wells, 0], KEY: path, ISTYPE: string }
      - { GOTO: [well, images, 0], KEY: path, ISTYPE: string }
      - { KEY: bioformats2raw.layout, ISTYPE: number }
examples:
  - |
    {"zarr_format": 3, "node_type": "group", "attributes": {"ome": {"version": "0.5", "multiscales": []}}}
  - |
    {"multiscales": [{"version": "0.4", "datasets": [{"path": "0"}]}]}
  - |
    {"plate": {"rows": [{"name": "A"}], "columns": [{"name": "1"}], "wells": [{"path": "A/1"}]}}
  - |
    {"well": {"images": [{"path": "0"}]}}
  - |
    {"bioformats2raw.layout": 3}
  - |
    {"zarr_format": 3, "node_type": "group", "attributes": {"ome": {"multiscales": []}}}
nearMisses:
  - |
    {"zarr_format": 3, "node_type": "group", "attributes": {}}
  - |
    {"plate": {"rows": ["A"], "wells": ["A1"]}}
