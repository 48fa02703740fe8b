id: jrid:1417
name: Pandoc JSON
description: >-
  A document as the syntax tree that Pandoc has read and written since version 1.18.
category: heritage
extensions: [json]
links:
  spec: https://github.com/sergiocorreia/panflute/blob/HEAD/panflute/io.py
syntaxes: [json]
markers:
  # Some releases write the blocks first.
  - { KEY: pandoc-api-version, ISTYPE: list, NEAR: either }
  - { KEY: blocks, ISTYPE: list }
examples:
  - |
    {"pandoc-api-version": [1, 23], "meta": {}, "blocks": [{"t": "Para", "c": [{"t": "Str",
     "c": "Ebb"}]}]}
nearMisses:
  - |
    {"time": 1, "blocks": [{"type": "paragraph", "data": {"text": "Ebb"}}], "version": "2.0"}
