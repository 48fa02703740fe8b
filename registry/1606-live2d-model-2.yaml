id: jrid:1606
name: Live2D Cubism 2 Model Settings
description: >-
  The .model.json file of a character made with Live2D Cubism 2, which needs that version's
  runtime. It names the mesh data, textures and motions.
category: creative
extensions: [json]
links:
  spec: https://github.com/guansss/pixi-live2d-display/blob/31317b37d5e22955a44d5b11f37f421e94a11269/src/cubism2/Cubism2ModelSettings.ts
syntaxes: [json]
markers:
  - { KEY: model, ENDSWITH: .moc }
  - { KEY: textures, ISTYPE: list }
examples:
  - |
    {"model": "potter.moc", "textures": ["potter.png"], "motions": {}}
nearMisses:
  - |
    {"model": "potter.obj", "textures": ["potter.png"]}
