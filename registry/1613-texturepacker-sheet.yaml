id: jrid:1613
name: TexturePacker Sprite Sheet Data
description: >-
  Where each sprite lies in an image packed by TexturePacker, as game engines such as Phaser and
  PixiJS read it.
category: creative
extensions: [json]
links:
  spec: https://github.com/pixijs/examples/blob/42939af13456129dea0b004a39b8256b3794512c/public/examples/assets/pixi-compressed-textures/building1.json
syntaxes: [json]
markers:
  - ANY:
      - { KEY: frames, EXISTS: null }
      - { KEY: textures, EXISTS: null }
  - { GOTO: meta, KEY: app, CONTAINS: texturepacker, NEAR: end }
examples:
  - |
    {"frames": {"kiln.png": {"frame": {"x": 0, "y": 0, "w": 16, "h": 16}}},
     "meta": {"app": "https://www.codeandweb.com/texturepacker"}}
  - |
    {"textures": [{"image": "kiln.png", "frames": []}],
     "meta": {"app": "http://www.texturepacker.com"}}
nearMisses:
  - |
    {"frames": {}, "meta": {"app": "https://example.org/packer"}}
