id: jrid:1634
name: Quill Delta
description: >-
  Rich text as a list of insertions with their formatting, saved by the Quill editor.
category: creative
extensions: [json]
links:
  spec: https://github.com/slab/delta/blob/0dde2d2aa90d78e7bd2971d05b83c820ce5e5d3b/src/Op.ts
syntaxes: [json]
layout: strict
markers:
  - ANY:
      - { GOTO: [ops, -1], KEY: insert, ENDSWITH: "\n" }
      - { INDEX: -1, KEY: insert, ENDSWITH: "\n" }
examples:
  - |
    {
      "ops": [{"insert": "Fire slowly.\n"}]
    }
  - |
    [
      {
        "insert": "Kiln",
        "attributes": {
          "bold": true
        }
      },
      {
        "insert": "\n"
      }
    ]
nearMisses:
  - |
    [
      {
        "insert": "firings",
        "documents": []
      }
    ]
