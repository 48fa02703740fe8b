id: jrid:1138
name: JSON Canvas
description: >-
  Cards and the lines between them on an infinite canvas, as Obsidian and other note apps write
  them.
category: personal
extensions: [canvas]
links:
  spec: https://github.com/obsidianmd/jsoncanvas/blob/main/spec/1.0.md
syntaxes: [json]
markers:
  # Edges are optional, so the first node has to tell.
  - { GOTO: [nodes, 0], KEY: type, REGEX: "^(text|file|link|group)$" }
  - { GOTO: [nodes, 0], KEY: id, ISTYPE: string }
  - { GOTO: [nodes, 0], KEY: x, ISTYPE: number }
  - { GOTO: [nodes, 0], KEY: width, ISTYPE: number }
  - { GOTO: [nodes, 0], KEY: height, ISTYPE: number }
examples:
  - |
    {"nodes": [{"id": "a1", "type": "text", "text": "Glazes", "x": 0, "y": 0, "width": 250, "height": 60}], "edges": []}
nearMisses:
  - |
    {"nodes": [{"id": "a1", "type": "input", "x": 0, "y": 0, "width": 250, "height": 60}], "edges": []}
