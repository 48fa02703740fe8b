id: jrid:1700
name: Scratch 3 Project
description: >-
  A project saved by Scratch 3: its blocks, with the costumes and sounds that they use.
category: creative
extensions: [sb3]
links:
  spec: https://github.com/scratchfoundation/scratch-parser/blob/HEAD/lib/sb3_schema.json
syntaxes: [json]
container:
  member: project.json
markers:
  - { GOTO: [targets, 0], KEY: isStage, IS: true }
examples:
  - |
    {"targets": [{"isStage": true, "name": "Stage", "blocks": {}}], "meta": {"semver": "3.0.0"}}
nearMisses:
  - |
    {"name": "kiln", "targets": [{"name": "build"}]}
