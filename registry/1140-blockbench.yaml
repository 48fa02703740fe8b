id: jrid:1140
name: Blockbench Model
description: >-
  A project of Blockbench, the editor for low-polygon and Minecraft models.
category: creative
extensions: [bbmodel]
versionAt: [meta, format_version]
links:
  spec: https://github.com/JannisX11/blockbench/blob/master/js/formats/bbmodel.js
  wikidata: http://www.wikidata.org/entity/Q105859262
syntaxes: [json]
markers:
  - { GOTO: meta, KEY: model_format, ISTYPE: string }
  - { GOTO: meta, KEY: box_uv, ISTYPE: bool }
examples:
  - |
    {"meta": {"format_version": "4.10", "model_format": "free", "box_uv": false}, "name": "kiln", "elements": []}
nearMisses:
  - |
    {"meta": {"format_version": "1.0", "model_format": "onnx"}}
