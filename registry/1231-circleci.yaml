id: jrid:1231
name: CircleCI Configuration
description: >-
  .circleci/config.yml or the earlier circle.yml: what CircleCI runs to build and test a project.
category: software
extensions: [yml]
links:
  spec: https://github.com/python-jsonschema/check-jsonschema/blob/e210bb27484930e1948835f8b454ef680fd196e2/src/check_jsonschema/builtin_schemas/vendor/circle-ci.json
syntaxes: [yaml]
versionAt: version
markers:
  - ANY:
      - - ANY:
            - { KEY: version, IS: 2 }
            - { KEY: version, IS: 2.1 }
            - { KEY: version, REGEX: "^2([.][01])?$" }
        - ANY:
            - { KEY: jobs, ISTYPE: map }
            - { KEY: workflows, ISTYPE: map }
            - { KEY: orbs, ISTYPE: map }
      # CircleCI 1 states no version, and has fixed phases to which a file adds commands.
      - { GOTO: test, KEY: pre, ISTYPE: list }
      - { GOTO: test, KEY: override, ISTYPE: list }
      - { GOTO: test, KEY: post, ISTYPE: list }
      - { GOTO: dependencies, KEY: pre, ISTYPE: list }
      - { GOTO: dependencies, KEY: override, ISTYPE: list }
      - { GOTO: dependencies, KEY: post, ISTYPE: list }
      - { GOTO: dependencies, KEY: cache_directories, ISTYPE: list }
      - { GOTO: [machine, node], KEY: version, EXISTS: null }
      - { GOTO: [machine, python], KEY: version, EXISTS: null }
      - { GOTO: [machine, ruby], KEY: version, EXISTS: null }
      - { GOTO: [machine, java], KEY: version, EXISTS: null }
      - { GOTO: [machine, php], KEY: version, EXISTS: null }
      - { GOTO: [machine, xcode], KEY: version, EXISTS: null }
  - { KEY: "on", NOEXIST: null }
examples:
  - |
    version: 2.1
    jobs:
      build:
        docker:
          - image: example.org/kiln
        steps: [checkout]
  - |
    test:
      override: [make check]
  - |
    machine:
      node:
        version: 6.1.0
nearMisses:
  - |
    version: 2
    jobs:
      - name: nightly
  - |
    machine:
      type: worker
    test:
      commands: [make check]
