id: jrid:1433
name: Plotly figure
description: >-
  The data and layout of an interactive chart, as the Plotly libraries save it.
category: research
extensions: [json, plotly]
links:
  spec: https://github.com/plotly/plotly.rs/blob/HEAD/plotly/src/plot.rs
syntaxes: [json]
layout: strict
markers:
  # Dashboards have "data" and "layout" too, so the first trace must be of one of Plotly's kinds.
  - ANY:
      - { GOTO: [data, 0], KEY: type, STARTSWITH: scatter }
      - { GOTO: [data, 0], KEY: type, IS: bar }
      - { GOTO: [data, 0], KEY: type, IS: box }
      - { GOTO: [data, 0], KEY: type, IS: choropleth }
      - { GOTO: [data, 0], KEY: type, IS: contour }
      - { GOTO: [data, 0], KEY: type, IS: heatmap }
      - { GOTO: [data, 0], KEY: type, IS: histogram }
      - { GOTO: [data, 0], KEY: type, IS: mesh3d }
      - { GOTO: [data, 0], KEY: type, IS: pie }
      - { GOTO: [data, 0], KEY: type, IS: sankey }
      - { GOTO: [data, 0], KEY: type, IS: surface }
      - { GOTO: [data, 0], KEY: type, IS: violin }
  - { KEY: layout, ISTYPE: map, NEAR: end }
examples:
  - |
    {"data": [{"type": "scatter", "x": [1, 2], "y": [3, 4]}],
     "layout": {"title": {"text": "Tides"}}}
  - |
    {"data": [{"type": "bar", "x": ["May"], "y": [3]}], "layout": {}}
nearMisses:
  - |
    {"data": [{"type": "text", "value": "Tides"}], "layout": {"columns": 2}}
