id: jrid:1231
name: CircleCI Configuration
description: >-
  .circleci/config.yml, the jobs and workflows of a CircleCI pipeline.
category: software
extensions: [yml]
links:
  spec: https://github.com/python-jsonschema/check-jsonschema/blob/e210bb27484930e1948835f8b454ef680fd196e2/src/check_jsonschema/builtin_schemas/vendor/circle-ci.json
syntaxes: [yaml]
versionAt: version
markers:
  - ANY:
      - { KEY: version, IS: 2 }
      - { KEY: version, IS: 2.1 }
      - { KEY: version, REGEX: "^2([.][01])?$" }
  - ANY:
      - { KEY: jobs, ISTYPE: map }
      - { KEY: workflows, ISTYPE: map }
      - { KEY: orbs, ISTYPE: map }
  - { KEY: "on", NOEXIST: null }
examples:
  - |
    version: 2.1
    jobs:
      build:
        docker:
          - image: example.org/kiln
        steps: [checkout]
nearMisses:
  - |
    version: 2
    jobs:
      - name: nightly
