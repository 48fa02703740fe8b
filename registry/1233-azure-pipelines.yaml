id: jrid:1233
name: Azure Pipelines Configuration
description: >-
  The stages, jobs or steps of a pipeline or pipeline template in Azure DevOps.
category: software
extensions: [yml, yaml]
links:
  spec: https://github.com/python-jsonschema/check-jsonschema/blob/e210bb27484930e1948835f8b454ef680fd196e2/src/check_jsonschema/builtin_schemas/vendor/azure-pipelines.json
syntaxes: [yaml]
markers:
  - ANY:
      - { GOTO: [stages, null], KEY: stage, EXISTS: null }
      - { GOTO: [jobs, null], KEY: job, ISTYPE: string }
      - { GOTO: [steps, null], KEY: task, REGEX: "@[0-9]+$" }
      - { GOTO: pool, KEY: vmImage, ISTYPE: string }
      - - ANY:
            - { KEY: trigger, ISTYPE: list }
            - { KEY: trigger, IS: none }
            - { GOTO: trigger, KEY: branches, EXISTS: null }
            - { KEY: pr, EXISTS: null }
            - { KEY: pool, EXISTS: null }
        - ANY:
            - { KEY: steps, ISTYPE: list }
            - { KEY: jobs, ISTYPE: list }
            - { KEY: stages, ISTYPE: list }
            - { GOTO: extends, KEY: template, ISTYPE: string }
  # Drone's pipelines have a kind.
  - { KEY: kind, NOEXIST: null }
examples:
  - |
    trigger: [main]
    steps:
      - script: make test
  - |
    jobs:
      - job: Test
        steps:
          - script: make test
nearMisses:
  - |
    kind: pipeline
    trigger:
      branch: [main]
    steps:
      - name: test
