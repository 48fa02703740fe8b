id: jrid:1445
name: VGG Image Annotator project
description: >-
  The settings, image list and labelled regions of a project in version 2 of the VGG Image
  Annotator.
category: research
extensions: [json]
links:
  spec: https://github.com/shiibashi/board_ocr/blob/HEAD/annotation_tool/via-2.x.y/src/via.js
syntaxes: [json]
supersedes: [jrid:1446]
markers:
  - { KEY: _via_settings, ISTYPE: map }
  - { KEY: _via_img_metadata, ISTYPE: map }
examples:
  - |
    {"_via_settings": {"project": {"name": "Quay"}}, "_via_img_metadata": {},
     "_via_attributes": {}}
nearMisses:
  - |
    {"region": {"boat": {"type": "text"}}, "file": {}}
