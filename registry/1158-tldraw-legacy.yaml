id: jrid:1158
name: Tldraw Legacy Document
description: >-
  A drawing saved by the first generation of the whiteboard tldraw, which kept shapes by page
  instead of in a list of records.
category: creative
extensions: [tldr]
versionAt: [document, version]
links:
  spec: https://github.com/tldraw/tldraw-v1/blob/f786c38ac0fdce337c4405c11cbfa9223d2ee6dd/packages/tldraw/src/types.ts
syntaxes: [json]
markers:
  # pageStates is left out because it follows all the shapes.
  - { GOTO: document, KEY: version, ISTYPE: number }
  - { GOTO: [document, pages, null], KEY: childIndex, ISTYPE: number }
  - { GOTO: [document, pages, null], KEY: shapes, ISTYPE: map }
examples:
  - |
    {"document": {"id": "doc", "version": 15.3,
     "pages": {"page": {"id": "page", "childIndex": 1, "shapes": {}, "bindings": {}}}}}
nearMisses:
  - |
    {"document": {"version": 2, "pages": [{"id": "page", "shapes": []}]}}
