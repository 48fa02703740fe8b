id: jrid:1207
name: GitHub Actions Workflow
description: >-
  The jobs that GitHub Actions runs for a repository, and the events that start them.
category: software
extensions: [yml, yaml]
links:
  spec: https://github.com/SchemaStore/schemastore/blob/3b6446ad8a077bac56f4a4796c0b7fd88927fc8e/src/schemas/json/github-workflow.json
syntaxes: [yaml]
markers:
  - { KEY: "on", EXISTS: null }
  - { KEY: jobs, ISTYPE: map }
examples:
  - |
    on: push
    jobs:
      test:
        runs-on: ubuntu-latest
        steps:
          - run: make test
nearMisses:
  - |
    version: 2.1
    jobs:
      test:
        steps: [checkout]
