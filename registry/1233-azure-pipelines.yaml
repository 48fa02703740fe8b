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
      # A template has no trigger and no pool.
      - { GOTO: [jobs, null], KEY: deployment, ISTYPE: string }
      - { GOTO: [steps, null], KEY: bash, ISTYPE: string }
      - { GOTO: [steps, null], KEY: powershell, ISTYPE: string }
      - { GOTO: [steps, null], KEY: pwsh, ISTYPE: string }
      - { GOTO: [steps, null], KEY: template, REGEX: "[.]ya?ml(@|$)" }
      - { GOTO: [jobs, null], KEY: template, REGEX: "[.]ya?ml(@|$)" }
      - { GOTO: [stages, null], KEY: template, REGEX: "[.]ya?ml(@|$)" }
      - { GOTO: [variables, null], KEY: template, REGEX: "[.]ya?ml(@|$)" }
      - - { GOTO: [steps, null], KEY: script, ISTYPE: string }
        - ANY:
            - { GOTO: [steps, null], KEY: displayName, ISTYPE: string }
            - { KEY: parameters, EXISTS: null }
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
  - |
    steps:
      - script: make test
        displayName: Test
  - |
    steps:
      - pwsh: ./build.ps1
  - |
    jobs:
      - template: jobs/build.yml@shared
nearMisses:
  - |
    kind: pipeline
    trigger:
      branch: [main]
    steps:
      - name: test
  - |
    steps:
      - name: alpine
        script: make test
