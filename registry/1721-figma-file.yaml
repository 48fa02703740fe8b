id: jrid:1721
name: Figma File
description: >-
  A local copy of a Figma design, with its pictures.
category: creative
extensions: [fig]
links:
  spec: https://github.com/sketch-hq/fig2sketch/blob/HEAD/src/figformat/decodefig.py
syntaxes: [json]
container:
  member: meta.json
  requires: canvas.fig
markers:
  - { KEY: client_meta, ISTYPE: map }
examples:
  - |
    {"client_meta": {"thumbnail_size": {"width": 400}}, "file_name": "Kiln"}
nearMisses:
  - |
    {"file_name": "Kiln", "version": 1}
