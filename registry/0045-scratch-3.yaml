id: jrid:0045
name: Scratch Visual Programming Language - project.json
version: "3.0"
description: >-
  The project.json inside a Scratch 3 project (.sb3), which holds the blocks of the stage and of
  each sprite.
category: creative
extensions: [json]
links:
  spec: https://github.com/scratchfoundation/scratch-parser/blob/HEAD/lib/sb3_schema.json
syntaxes: [json]
markers:
  - { GOTO: [targets, 0], KEY: isStage, IS: true }
  - { GOTO: meta, KEY: semver, STARTSWITH: "3.", NEAR: either }
examples:
  - |
    {"targets": [{"isStage": true, "name": "Stage", "blocks": {}}], "meta": {"semver": "3.0.0"}}
nearMisses:
  - |
    {"targets": [{"name": "linux"}], "meta": {"semver": "3.0.0"}}
