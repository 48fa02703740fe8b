id: jrid:1430
name: Cytoscape.js network
description: >-
  The nodes and edges of a network, as Cytoscape exports them for Cytoscape.js.
category: research
extensions: [cyjs, json]
links:
  spec: https://github.com/cytoscape/py2cytoscape/blob/HEAD/py2cytoscape/util/util_networkx.py
syntaxes: [json]
layout: strict
markers:
  - { GOTO: [elements, nodes, 0, data], KEY: id, EXISTS: null }
examples:
  - |
    {"data": {"name": "Pathway"}, "elements": {"nodes": [{"data": {"id": "1"}}], "edges": []}}
nearMisses:
  - |
    {"elements": {"nodes": [{"id": "1", "data": {"label": "Start"}}], "edges": []}}
