id: jrid:1236
name: Pipfile
description: >-
  The packages that a Python project requires, and their sources, as kept by Pipenv.
category: software
links:
  spec: https://github.com/pypa/pipfile/blob/4706d2cbd35e0b47a05a6421fa17f93827bc454f/README.rst
syntaxes: [toml]
markers:
  - ANY:
      - { GOTO: [source, 0], KEY: verify_ssl, EXISTS: null }
      - [{ KEY: packages, ISTYPE: map }, { KEY: dev-packages, ISTYPE: map }]
      - [{ KEY: packages, ISTYPE: map }, { GOTO: requires, KEY: python_version, ISTYPE: string }]
examples:
  - |
    [[source]]
    name = "example"
    url = "https://example.org/simple"
    verify_ssl = true

    [packages]
    kiln = "*"
nearMisses:
  - |
    [packages]
    kiln = "1.0"
