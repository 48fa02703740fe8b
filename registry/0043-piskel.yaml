id: jrid:0043
name: PiskelApp Canvas (Generic)
description: >-
  A sprite or animation saved by the pixel editor Piskel, with its layers as embedded PNG images.
category: creative
extensions: [piskel]
versionAt: modelVersion
links:
  spec: https://github.com/piskelapp/piskel/blob/HEAD/src/js/utils/serialization/Serializer.js
  wikidata: http://www.wikidata.org/entity/Q101250905
  archive_team: http://fileformats.archiveteam.org/wiki/Piskel_canvas
syntaxes: [json]
markers:
  - { KEY: modelVersion, ISTYPE: integer }
  - { GOTO: piskel, KEY: layers, ISTYPE: list }
examples:
  - |
    {"modelVersion": 2, "piskel": {"name": "kiln", "height": 8, "width": 8, "layers": []}}
nearMisses:
  - |
    {"modelVersion": 2, "layers": []}
