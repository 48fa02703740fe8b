id: jrid:1220
name: pnpm Lock File
description: >-
  pnpm-lock.yaml, in which pnpm records the exact version of each JavaScript package of a project.
category: software
extensions: [yaml]
links:
  spec: https://github.com/pnpm/spec/blob/834f2815cc61917fa133e10869a2d4e9391c36bf/lockfile/9.0.md
syntaxes: [yaml]
versionAt: lockfileVersion
markers:
  # npm and Bun use the same key with a whole number.
  - ANY:
      - { KEY: lockfileVersion, REGEX: "^[0-9]+[.][0-9]" }
      - { KEY: lockfileVersion, ISTYPE: float }
examples:
  - |
    lockfileVersion: "9.0"
    importers:
      .: {}
  - |
    lockfileVersion: 5.4
    specifiers: {}
nearMisses:
  - |
    lockfileVersion: 1
    workspaces: {}
