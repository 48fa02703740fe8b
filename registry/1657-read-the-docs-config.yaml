id: jrid:1657
name: Read the Docs Configuration
description: >-
  .readthedocs.yaml, which tells the Read the Docs service how to build a project's documentation.
category: software
extensions: [yaml, yml]
links:
  spec: https://github.com/python-jsonschema/check-jsonschema/blob/e210bb27484930e1948835f8b454ef680fd196e2/src/check_jsonschema/builtin_schemas/vendor/readthedocs.json
syntaxes: [yaml]
versionAt: version
markers:
  - { KEY: version, IS: 2 }
  - ANY:
      - { KEY: sphinx, ISTYPE: map }
      - { KEY: mkdocs, ISTYPE: map }
      - - { GOTO: build, KEY: os, STARTSWITH: ubuntu- }
        - { GOTO: build, KEY: tools, ISTYPE: map }
examples:
  - |
    version: 2
    sphinx:
      configuration: docs/conf.py
  - |
    version: 2
    mkdocs:
      configuration: mkdocs.yml
  - |
    version: 2
    build:
      os: ubuntu-24.04
      tools: { python: "3.12" }
nearMisses:
  - |
    version: 2
    build:
      os: linux
