id: jrid:1030
name: Vega-Lite specification
description: >-
  A chart in the Vega-Lite grammar, as Altair and the Vega editor save it.
category: research
extensions: [json]
links:
  spec: https://vega.github.io/vega-lite/docs/spec
syntaxes: [json, yaml]
layout: strict
# It may hold GeoJSON, which a byte signature cannot tell from a GeoJSON file.
supersedes:
  [
    jrid:0037,
    jrid:0038,
    jrid:0074,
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
      - { KEY: $schema, CONTAINS: /schema/vega-lite/ }
      # "$schema" is optional.
      - - { KEY: data, ISTYPE: map }
        - { KEY: mark, EXISTS: null }
        - { KEY: encoding, ISTYPE: map }
examples:
  - |
    {"$schema": "https://vega.github.io/schema/vega-lite/v5.json", "layer": [{"mark": "line"}]}
  - |
    {"data": {"url": "tides.csv"}, "mark": "line", "encoding": {"y": {"field": "depth"}}}
nearMisses:
  - |
    {"$schema": "https://vega.github.io/schema/vega/v5.json", "marks": []}
  - |
    {"data": {"url": "tides.csv"}, "mark": "A", "encoding": "utf-8"}
