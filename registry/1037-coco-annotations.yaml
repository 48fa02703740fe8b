id: jrid:1037
name: COCO annotations
description: >-
  The images of a computer vision data set with their labelled objects or captions, laid out as in
  Common Objects in Context.
category: research
extensions: [json]
links:
  spec: https://github.com/cocodataset/cocodataset.github.io/blob/HEAD/dataset/format-data.htm
syntaxes: [json]
markers:
  - { GOTO: [images, 0], KEY: id, EXISTS: null }
  - { GOTO: [images, 0], KEY: file_name, ISTYPE: string }
  # In a large file "annotations" is far from both ends. Test sets have none, and captions no categories.
  - ANY:
      - { KEY: annotations, ISTYPE: list, NEAR: either }
      - { KEY: categories, ISTYPE: list, NEAR: either }
      - { KEY: licenses, ISTYPE: list, NEAR: either }
examples:
  - |
    {"images": [{"id": 1, "file_name": "quay.jpg", "width": 640, "height": 480}],
     "annotations": [{"id": 1, "image_id": 1, "category_id": 1, "bbox": [0, 0, 9, 9]}],
     "categories": [{"id": 1, "name": "boat"}]}
nearMisses:
  - |
    {"images": [{"id": 1, "file_name": "quay.jpg", "width": 640, "height": 480}]}
  - |
    {"images": ["quay.jpg"], "categories": ["boat"]}
