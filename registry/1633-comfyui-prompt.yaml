id: jrid:1633
name: ComfyUI API Workflow
description: >-
  A ComfyUI graph in the form that its server runs: each node's class and inputs, without the
  editor's layout.
category: creative
extensions: [json]
links:
  spec: https://github.com/comfyanonymous/ComfyUI/blob/03c293a21dccdfcf24319b77f3f15a8a92dd05db/script_examples/basic_api_example.py
syntaxes: [json]
markers:
  - { GOTO: [null], KEY: class_type, ISTYPE: string }
  - { GOTO: [null], KEY: inputs, ISTYPE: map }
examples:
  - |
    {"3": {"class_type": "LoadImage", "inputs": {"image": "kiln.png"}}}
nearMisses:
  - |
    {"potter": {"class_type": "artisan", "level": 3}}
