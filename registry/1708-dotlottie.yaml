id: jrid:1708
name: dotLottie Animation
description: >-
  One or more Lottie animations, packed with their pictures and themes.
category: creative
extensions: [lottie]
versionAt: version
links:
  spec: https://github.com/dotlottie/dotlottie-js/blob/HEAD/README.md
syntaxes: [json]
container:
  member: manifest.json
markers:
  - { GOTO: [animations, 0], KEY: id, ISTYPE: string }
examples:
  - |
    {"version": "2", "generator": "kiln", "animations": [{"id": "flame"}]}
nearMisses:
  - |
    {"version": "2", "animations": ["flame.gif"]}
