id: jrid:1418
name: Pandoc JSON (before 1.18)
description: >-
  A document as the syntax tree of Pandoc before version 1.18, in which it is a list of the
  metadata and the blocks.
category: heritage
extensions: [json]
links:
  spec: https://github.com/sergiocorreia/panflute/blob/HEAD/panflute/io.py
syntaxes: [json]
markers:
  - { INDEX: 0, KEY: unMeta, ISTYPE: map }
examples:
  - |
    [{"unMeta": {}}, [{"t": "Para", "c": [{"t": "Str", "c": "Ebb"}]}]]
nearMisses:
  - |
    [{"t": "Para", "c": [{"t": "Str", "c": "Ebb"}]}]
