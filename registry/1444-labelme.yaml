id: jrid:1444
name: LabelMe annotations
description: >-
  The labelled shapes drawn on one image with the labelme program, often with the image itself.
category: research
extensions: [json]
links:
  spec: https://github.com/wkentaro/labelme/blob/HEAD/labelme/_label_file.py
syntaxes: [json]
markers:
  # Writers that sort keys put these after the embedded image.
  - ANY:
      - - { KEY: shapes, ISTYPE: list }
        - { KEY: imagePath, ISTYPE: string }
    NEAR: either
  - { KEY: imageData, EXISTS: null }
examples:
  - |
    {"shapes": [{"label": "boat", "points": [[0, 0], [9, 9]]}], "imagePath": "quay.jpg",
     "imageData": null}
nearMisses:
  - |
    {"shapes": [{"type": "circle"}], "imagePath": "quay.jpg"}
