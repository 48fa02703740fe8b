id: jrid:1455
name: Kepler.gl map
description: >-
  The layers, filters and view of a map made in Kepler.gl, with or without its data.
category: geospatial
extensions: [json]
links:
  spec: https://github.com/keplergl/kepler.gl/blob/HEAD/src/schemas/src/schema-manager.ts
syntaxes: [json]
layout: strict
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
  ]
markers:
  - ANY:
      - - { KEY: version, STARTSWITH: v }
        - { GOTO: [config, visState], KEY: layers, ISTYPE: list }
      - - { KEY: datasets, ISTYPE: list }
        - { GOTO: info, KEY: app, IS: kepler.gl, NEAR: end }
examples:
  - |
    {"version": "v1", "config": {"visState": {"layers": []}, "mapState": {"zoom": 9}}}
  - |
    {"datasets": [], "config": {"version": "v1", "config": {}}, "info": {"app": "kepler.gl"}}
nearMisses:
  - |
    {"title": "Visits", "visState": "{}", "version": 1}
