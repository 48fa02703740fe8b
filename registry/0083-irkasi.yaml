id: jrid:0083
name: Irkasi visual thinking tool
description: >-
  A drawing from Irkasi, a visual thinking tool. It has the shape in which tldraw copies content,
  so content saved by other tools built on tldraw matches too.
category: heritage
extensions: [json]
links:
  spec: https://github.com/tldraw/tldraw/blob/HEAD/packages/editor/src/lib/editor/types/clipboard-types.ts
  archive_team: http://fileformats.archiveteam.org/wiki/Tldraw
syntaxes: [json]
markers:
  - { KEY: schema, ISTYPE: map }
  - { KEY: shapes, ISTYPE: list }
  - { KEY: rootShapeIds, ISTYPE: list }
  - { KEY: bindings, ISTYPE: list }
  - { KEY: assets, ISTYPE: list }
examples:
  - |
    {
      "schema": {"schemaVersion": 2},
      "shapes": [],
      "rootShapeIds": [],
      "bindings": [],
      "assets": []
    }
nearMisses:
  - |
    {"schema": {"schemaVersion": 2}, "shapes": [], "bindings": [], "assets": []}
