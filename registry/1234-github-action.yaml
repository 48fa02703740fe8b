id: jrid:1234
name: GitHub Action Metadata
description: >-
  action.yml, which declares the inputs and outputs of a GitHub action and how it is run.
category: software
extensions: [yml, yaml]
links:
  spec: https://github.com/SchemaStore/schemastore/blob/3b6446ad8a077bac56f4a4796c0b7fd88927fc8e/src/schemas/json/github-action.json
syntaxes: [yaml]
markers:
  - { GOTO: runs, KEY: using, REGEX: "(?i)^(node[0-9]+|docker|composite)$" }
examples:
  - |
    name: Fire
    description: Fires the kiln
    runs:
      using: node20
      main: index.js
nearMisses:
  - |
    name: Fire
    runs:
      using: gas
