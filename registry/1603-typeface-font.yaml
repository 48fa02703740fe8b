id: jrid:1603
name: Typeface JSON Font
description: >-
  The outlines of a font as drawing commands, converted by typeface.js or facetype.js, and used by
  three.js to make text in 3D.
category: creative
extensions: [json]
links:
  spec: https://github.com/mrdoob/three.js/blob/0e321218631eb4a09788bec6158f97b0d0719b8d/examples/jsm/loaders/FontLoader.js
syntaxes: [json]
markers:
  - { GOTO: [glyphs, null], KEY: ha, ISTYPE: number }
  - { GOTO: [glyphs, null], KEY: o, ISTYPE: string }
  - { KEY: underlineThickness, EXISTS: null, NEAR: end }
examples:
  - |
    {"glyphs": {"I": {"ha": 300, "o": "m 0 0 l 0 700 l 90 700 l 90 0"}}, "familyName": "Kiln",
     "underlineThickness": 50}
nearMisses:
  - |
    {"glyphs": {"I": {"width": 300}}, "familyName": "Kiln", "underlineThickness": 50}
