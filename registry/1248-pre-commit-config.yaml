id: jrid:1248
name: pre-commit Configuration
description: >-
  .pre-commit-config.yaml, the checks that the pre-commit tool runs on each Git commit.
category: software
extensions: [yaml]
links:
  spec: https://github.com/SchemaStore/schemastore/blob/3b6446ad8a077bac56f4a4796c0b7fd88927fc8e/src/schemas/json/pre-commit-config.json
syntaxes: [yaml]
markers:
  - { GOTO: [repos, 0], KEY: repo, ISTYPE: string }
  - { GOTO: [repos, 0], KEY: hooks, ISTYPE: list }
examples:
  - |
    repos:
      - repo: https://example.org/hooks
        rev: v1.0.0
        hooks:
          - id: trailing-whitespace
nearMisses:
  - |
    repos:
      - repo: https://example.org/kiln
        branch: main
