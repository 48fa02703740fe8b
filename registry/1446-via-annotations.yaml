id: jrid:1446
name: VGG Image Annotator annotations
description: >-
  The labelled regions of a set of images, as versions 1 and 2 of the VGG Image Annotator export
  them.
category: research
extensions: [json]
links:
  spec: https://github.com/shiibashi/board_ocr/blob/HEAD/annotation_tool/via-2.x.y/src/via.js
syntaxes: [json]
markers:
  - { GOTO: [null], KEY: file_attributes, ISTYPE: map }
  - { GOTO: [null], KEY: regions, EXISTS: null }
  - { GOTO: [null], KEY: filename, ISTYPE: string }
examples:
  - |
    {"quay.jpg100": {"filename": "quay.jpg", "size": 100, "regions": [], "file_attributes": {}}}
nearMisses:
  - |
    {"quay": {"filename": "quay.jpg", "regions": []}}
