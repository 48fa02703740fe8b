id: jrid:0055
name: Lottie vector graphics
description: >-
  A vector animation in the Lottie format, first exported from After Effects by Bodymovin.
category: creative
extensions: [json, lot]
mime: [video/lottie+json]
versionAt: v
links:
  spec: https://github.com/lottie/lottie-spec/blob/HEAD/schema/composition/animation.json
  wikidata: http://www.wikidata.org/entity/Q98855048
  archive_team: http://fileformats.archiveteam.org/wiki/Lottie
syntaxes: [json]
markers:
  # Frame rate, first and last frame, and height. Early exporters wrote them after the layers, which
  # are not tested as embedded images can push them out of a signature's reach.
  - ANY:
      - - { KEY: fr, ISTYPE: number }
        - { KEY: ip, ISTYPE: number }
        - { KEY: op, ISTYPE: number }
        - { KEY: h, ISTYPE: number }
        # A tokenizer's vocabulary has all those keys too, but only numbers.
        - ANY:
            - { KEY: v, ISTYPE: string }
            - { KEY: nm, ISTYPE: string }
    NEAR: either
examples:
  - |
    {"v": "5.7.0", "fr": 30, "ip": 0, "op": 60, "w": 512, "h": 512, "layers": []}
nearMisses:
  - |
    {"w": 512, "h": 512, "assets": [], "layers": []}
  - |
    {"h": 71, "v": 85, "op": 404, "ip": 541, "fr": 8310}
