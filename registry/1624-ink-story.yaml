id: jrid:1624
name: Compiled ink Story
description: >-
  Interactive fiction written in inkle's ink language, compiled to the form that its runtimes
  play.
category: creative
extensions: [json]
links:
  spec: https://github.com/y-lohse/inkjs/blob/dfa1d83e35e561784d82fa41293bf24a0d54fdd1/src/engine/Story.ts
syntaxes: [json]
versionAt: inkVersion
markers:
  - { KEY: inkVersion, ISTYPE: integer }
  - { KEY: root, ISTYPE: list }
examples:
  - |
    {"inkVersion": 21, "root": [["^The kiln is cold.", "\n", "done", null], "done", null],
     "listDefs": {}}
nearMisses:
  - |
    {"inkSaveVersion": 10, "inkFormatVersion": 21, "flows": {}}
