id: jrid:1635
name: SMuFL Font Metadata
description: >-
  The engraving defaults, glyph sizes and anchor points that accompany a music font in the
  Standard Music Font Layout.
category: creative
extensions: [json]
links:
  spec: https://github.com/w3c/smufl/blob/ea87abd2e9be616131eef2db61b74018b626bb93/latest/specification/font-specific-metadata.html
syntaxes: [json]
markers:
  - { KEY: fontName, ISTYPE: string }
  - ANY:
      - { KEY: engravingDefaults, ISTYPE: map }
      - { KEY: glyphBBoxes, ISTYPE: map }
      - { KEY: glyphsWithAnchors, ISTYPE: map }
examples:
  - |
    {"fontName": "Kiln", "fontVersion": 1.0, "engravingDefaults": {"stemThickness": 0.12}}
nearMisses:
  - |
    {"fontName": "Kiln", "fontVersion": 1.0, "glyphs": {}}
