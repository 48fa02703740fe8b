id: jrid:0059
name: ImageMagick Convert Output
description: >-
  The properties and statistics of an image, as ImageMagick writes them when it converts to json.
category: heritage
extensions: [json]
versionAt: [0, version]
links:
  spec: https://github.com/ImageMagick/ImageMagick6/blob/HEAD/coders/json.c
syntaxes: [json]
markers:
  - { INDEX: 0, GOTO: image, KEY: format, ISTYPE: string }
  - { INDEX: 0, GOTO: image, KEY: class, ENDSWITH: Class }
  - { INDEX: 0, GOTO: image, KEY: geometry, ISTYPE: map }
examples:
  - |
    [
      {
        "version": "1.0",
        "image": {
          "name": "kiln.png",
          "format": "PNG",
          "class": "DirectClass",
          "geometry": {"width": 8, "height": 8}
        }
      }
    ]
nearMisses:
  - |
    [{"version": "1.0", "image": {"name": "kiln", "tag": "latest"}}]
