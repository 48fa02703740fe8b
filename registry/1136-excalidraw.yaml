id: jrid:1136
name: Excalidraw Drawing
description: >-
  A scene from the Excalidraw whiteboard.
category: creative
extensions: [excalidraw, json]
mime: [application/vnd.excalidraw+json]
versionAt: version
links:
  spec: https://github.com/excalidraw/excalidraw/blob/master/packages/excalidraw/data/json.ts
syntaxes: [json]
markers:
  - { KEY: type, IS: excalidraw }
  - { KEY: elements, ISTYPE: list }
examples:
  - |
    {"type": "excalidraw", "version": 2, "elements": [{"id": "a1", "type": "ellipse", "x": 0, "y": 0}], "appState": {}}
nearMisses:
  - |
    {"type": "excalidraw", "path": "plan.excalidraw"}
