id: jrid:1716
name: Procreate Palette
description: >-
  A set of colours exported from the painting program Procreate.
category: creative
extensions: [swatches]
links:
  spec: https://github.com/szydlovski/procreate-swatches/blob/HEAD/README.md
syntaxes: [json]
container:
  member: Swatches.json
markers:
  - ANY:
      - { INDEX: 0, KEY: swatches, ISTYPE: list }
      - { KEY: swatches, ISTYPE: list }
examples:
  - |
    [{"name": "Glazes", "swatches": [{"hue": 0.1, "saturation": 0.5, "brightness": 0.9}]}]
  - |
    {"name": "Glazes", "swatches": []}
nearMisses:
  - |
    [{"name": "Glazes", "colors": []}]
