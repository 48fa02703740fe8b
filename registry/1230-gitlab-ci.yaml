id: jrid:1230
name: GitLab CI/CD Configuration
description: >-
  .gitlab-ci.yml, the stages and jobs of a GitLab pipeline.
extensions: [yml]
links:
  spec: https://github.com/python-jsonschema/check-jsonschema/blob/e210bb27484930e1948835f8b454ef680fd196e2/src/check_jsonschema/builtin_schemas/vendor/gitlab-ci.json
syntaxes: [yaml]
markers:
  # Jobs lie at the root under names that the author chose, so look for the global keywords or a
  # customary job. Travis CI has some of the same keywords.
  - { KEY: language, NOEXIST: null }
  - { KEY: jobs, NOEXIST: null }
  - { KEY: script, NOEXIST: null }
  - ANY:
      - { KEY: stages, HAS: { REGEX: "(?i)^([.]pre|build|tests?|deploy|lint|check|release|publish)$" } }
      - [{ KEY: stages, HAS: { ISTYPE: string } }, { KEY: variables, ISTYPE: map }]
      - [{ KEY: image, EXISTS: null }, { KEY: before_script, ISTYPE: list }]
      - { GOTO: default, KEY: before_script, ISTYPE: list }
      - { GOTO: workflow, KEY: rules, ISTYPE: list }
      - { GOTO: [include, 0], KEY: template, ENDSWITH: .gitlab-ci.yml }
      - { GOTO: [include, 0], KEY: local, ENDSWITH: .yml }
      - [{ GOTO: [include, 0], KEY: project, ISTYPE: string }, { GOTO: [include, 0], KEY: file, EXISTS: null }]
      - { GOTO: pages, KEY: script, ISTYPE: list }
      - { GOTO: test, KEY: script, ISTYPE: list }
      - { GOTO: deploy, KEY: script, ISTYPE: list }
      - { GOTO: build, KEY: stage, ISTYPE: string }
  # A conda recipe also has a test with a script.
  - { KEY: package, NOEXIST: null }
examples:
  - |
    stages: [build, test]
    compile:
      stage: build
      script: [make]
  - |
    pages:
      script: [make site]
      artifacts:
        paths: [public]
nearMisses:
  - |
    language: c
    stages: [build, test]
  - |
    stages: [bisque, glaze]
