id: jrid:1139
name: Aseprite Sprite Sheet Data
description: >-
  The frames, tags and slices of a sprite sheet exported from the Aseprite pixel editor.
category: creative
extensions: [json]
links:
  spec: https://github.com/aseprite/aseprite/blob/main/src/app/doc_exporter.cpp
syntaxes: [json]
markers:
  - { KEY: frames, EXISTS: null }
  - { GOTO: meta, KEY: app, CONTAINS: aseprite.org, NEAR: end }
examples:
  - |
    {"frames": [{"filename": "kiln 0", "frame": {"x": 0, "y": 0, "w": 16, "h": 16}, "duration": 100}],
     "meta": {"app": "https://www.aseprite.org/", "version": "1.3", "image": "kiln.png"}}
nearMisses:
  - |
    {"frames": [], "meta": {"app": "https://example.org/packer", "image": "kiln.png"}}
