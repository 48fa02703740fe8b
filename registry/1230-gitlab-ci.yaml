id: jrid:1230
name: GitLab CI/CD Configuration
description: >-
  .gitlab-ci.yml, the stages and jobs of a GitLab pipeline.
category: software
extensions: [yml]
links:
  spec: https://github.com/python-jsonschema/check-jsonschema/blob/e210bb27484930e1948835f8b454ef680fd196e2/src/check_jsonschema/builtin_schemas/vendor/gitlab-ci.json
syntaxes: [yaml]
markers:
  - ANY:
      # Jobs lie at the root, under names that the author chose.
      - - { GOTO: [null], KEY: script, ISTYPE: list }
        - ANY:
            - { KEY: image, ISTYPE: string }
            - { KEY: variables, ISTYPE: map }
            - { KEY: include, EXISTS: null }
            - { GOTO: [null], KEY: image, EXISTS: null }
            - { GOTO: [null], KEY: rules, EXISTS: null }
            - { GOTO: [null], KEY: only, EXISTS: null }
            - { GOTO: [null], KEY: needs, EXISTS: null }
            - { GOTO: [null], KEY: extends, EXISTS: null }
            - { GOTO: [null], KEY: artifacts, EXISTS: null }
            - { GOTO: [null], KEY: cache, EXISTS: null }
            - { GOTO: [null], KEY: variables, EXISTS: null }
            - { GOTO: [null], KEY: tags, EXISTS: null }
            - { GOTO: [null], KEY: when, EXISTS: null }
      - - { GOTO: [null], KEY: script, EXISTS: null }
        - ANY:
            - { KEY: stages, ISTYPE: list }
            - { KEY: before_script, ISTYPE: list }
            - { GOTO: [null], KEY: before_script, ISTYPE: list }
            - { GOTO: [null], KEY: stage, ISTYPE: string }
            - { GOTO: [null], KEY: after_script, ISTYPE: list }
            - { GOTO: [null, artifacts], KEY: paths, ISTYPE: list }
            - { GOTO: [null, rules, null], KEY: if, ISTYPE: string }
      # The scripts may all be in other files.
      - [{ KEY: stages, HAS: { ISTYPE: string } }, { GOTO: [null], KEY: stage, ISTYPE: string }]
      - [{ KEY: stages, HAS: { ISTYPE: string } }, { KEY: include, EXISTS: null }]
      - { GOTO: default, KEY: before_script, ISTYPE: list }
      - { GOTO: workflow, KEY: rules, ISTYPE: list }
      - { GOTO: [include, null], KEY: template, ENDSWITH: .gitlab-ci.yml }
      - { GOTO: [include, null], KEY: local, REGEX: "[.]ya?ml$" }
      - { GOTO: [include, null], KEY: component, CONTAINS: "@" }
      - { GOTO: [include, null], KEY: remote, REGEX: "^https?://.*[.]ya?ml$" }
      - { KEY: include, HAS: { REGEX: "gitlab-ci.*[.]ya?ml$" } }
      - { GOTO: [null, trigger], KEY: include, EXISTS: null }
      - { GOTO: [null, trigger], KEY: project, ISTYPE: string }
      # A hidden job's name starts with a dot.
      - - { GOTO: [null], KEY: extends, HAS: { REGEX: "^[.][A-Za-z_][^/.]*$" } }
        - ANY:
            - { KEY: include, EXISTS: null }
            - { KEY: stages, ISTYPE: list }
            - { GOTO: [null], KEY: stage, ISTYPE: string }
      # The header of a component.
      - - { GOTO: spec, KEY: inputs, ISTYPE: map }
        - { KEY: apiVersion, NOEXIST: null }
        - { KEY: kind, NOEXIST: null }
        - { KEY: name, NOEXIST: null }
        - { KEY: metadata, NOEXIST: null }
      - - { GOTO: [include, null], KEY: project, ISTYPE: string }
        - { GOTO: [include, null], KEY: file, EXISTS: null }
  # Travis CI has some of the same keywords, and a conda recipe has a build with a script.
  - { KEY: language, NOEXIST: null }
  - { KEY: jobs, NOEXIST: null }
  - { KEY: script, NOEXIST: null }
  - ANY:
      - { KEY: package, NOEXIST: null }
      - { GOTO: package, KEY: version, NOEXIST: null }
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
  - |
    include: /ci/build.gitlab-ci.yml
  - |
    docs:
      trigger:
        project: example/docs
  - |
    spec:
      inputs:
        stage: {default: test}
nearMisses:
  - |
    test_task:
      container: {image: node}
      script: [npm test]
  - |
    package: {name: kiln, version: "1.0"}
    build:
      script: [make]
  - |
    language: c
    stages: [build, test]
  - |
    stages: [bisque, glaze]
  - |
    apiVersion: example.org/v1
    kind: Task
    spec:
      inputs: {params: []}
