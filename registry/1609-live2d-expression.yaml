id: jrid:1609
name: Live2D Cubism Expression
description: >-
  An .exp3.json file: the parameter values that give a Live2D character one facial expression.
category: creative
extensions: [json]
links:
  spec: https://github.com/Live2D/CubismSpecs/blob/aa433b56e6080b895cf59daff1bef5b5e9348bf4/FileFormats/exp3.json.md
syntaxes: [json]
markers:
  - { KEY: Type, IS: Live2D Expression }
examples:
  - |
    {"Type": "Live2D Expression", "Parameters": [{"Id": "ParamSmile", "Value": 1}]}
nearMisses:
  - |
    {"Type": "Expression", "Parameters": []}
