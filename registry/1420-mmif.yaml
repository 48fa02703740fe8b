id: jrid:1420
name: Multi-Media Interchange Format (MMIF)
description: >-
  Annotations of audiovisual material, such as transcripts and text found in frames, as the CLAMS
  tools for archives write them.
category: heritage
extensions: [mmif, json]
links:
  spec: https://github.com/clamsproject/mmif/blob/HEAD/schema/mmif.json
syntaxes: [json]
supersedes: [jrid:0009]
markers:
  - { GOTO: metadata, KEY: mmif, ISTYPE: string }
  - { KEY: views, ISTYPE: list }
examples:
  - |
    {"metadata": {"mmif": "http://mmif.clams.ai/1.0.0"}, "documents": [], "views": []}
nearMisses:
  - |
    {"metadata": {"app": "player"}, "documents": [], "views": []}
