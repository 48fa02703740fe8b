id: jrid:1137
name: Excalidraw Library
description: >-
  A collection of reusable shapes for the Excalidraw whiteboard.
category: creative
extensions: [excalidrawlib]
mime: [application/vnd.excalidrawlib+json]
versionAt: version
links:
  spec: https://github.com/excalidraw/excalidraw/blob/master/packages/excalidraw/data/json.ts
syntaxes: [json]
markers:
  - { KEY: type, IS: excalidrawlib }
  - { KEY: version, ISTYPE: number }
examples:
  - |
    {"type": "excalidrawlib", "version": 2, "libraryItems": [{"id": "a1", "elements": []}]}
nearMisses:
  - |
    {"type": "library", "version": 2, "libraryItems": []}
