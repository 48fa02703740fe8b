id: jrid:1203
name: Python Project File (pyproject.toml)
description: >-
  The build system, package metadata and tool settings of a Python project. It is also Poetry's
  manifest.
category: software
extensions: [toml]
links:
  spec: https://github.com/SchemaStore/schemastore/blob/3b6446ad8a077bac56f4a4796c0b7fd88927fc8e/src/schemas/json/pyproject.json
syntaxes: [toml]
markers:
  # Every table is optional.
  - ANY:
      - { GOTO: build-system, KEY: requires, ISTYPE: list }
      - { GOTO: build-system, KEY: build-backend, ISTYPE: string }
      - { KEY: dependency-groups, ISTYPE: map }
      - - { GOTO: project, KEY: name, ISTYPE: string }
        - ANY:
            - { GOTO: project, KEY: requires-python, ISTYPE: string }
            - { GOTO: project, KEY: dependencies, ISTYPE: list }
            - { GOTO: project, KEY: optional-dependencies, ISTYPE: map }
            - { GOTO: project, KEY: dynamic, ISTYPE: list }
            - { GOTO: project, KEY: classifiers, ISTYPE: list }
            - { GOTO: project, KEY: urls, ISTYPE: map }
      # Many files hold only settings. A script's inline metadata has these at its root instead.
      - - { KEY: requires-python, NOEXIST: null }
        - { KEY: dependencies, NOEXIST: null }
        - ANY:
            - { GOTO: tool, KEY: poetry, ISTYPE: map }
            - { GOTO: tool, KEY: black, ISTYPE: map }
            - { GOTO: tool, KEY: ruff, ISTYPE: map }
            - { GOTO: tool, KEY: isort, ISTYPE: map }
            - { GOTO: tool, KEY: pytest, ISTYPE: map }
            - { GOTO: tool, KEY: mypy, ISTYPE: map }
            - { GOTO: tool, KEY: pyright, ISTYPE: map }
            - { GOTO: tool, KEY: pylint, ISTYPE: map }
            - { GOTO: tool, KEY: coverage, ISTYPE: map }
            - { GOTO: tool, KEY: setuptools, ISTYPE: map }
            - { GOTO: tool, KEY: setuptools_scm, ISTYPE: map }
            - { GOTO: tool, KEY: hatch, ISTYPE: map }
            - { GOTO: tool, KEY: pdm, ISTYPE: map }
            - { GOTO: tool, KEY: uv, ISTYPE: map }
            - { GOTO: tool, KEY: towncrier, ISTYPE: map }
            - { GOTO: tool, KEY: flit, ISTYPE: map }
            - { GOTO: tool, KEY: maturin, ISTYPE: map }
            - { GOTO: tool, KEY: semantic_release, ISTYPE: map }
            - { GOTO: tool, KEY: codespell, ISTYPE: map }
            - { GOTO: tool, KEY: tox, ISTYPE: map }
examples:
  - |
    [build-system]
    requires = ["setuptools"]
  - |
    [project]
    name = "kiln"
    version = "1.0"
    requires-python = ">=3.11"
  - |
    [tool.poetry]
    name = "kiln"
    version = "1.0.0"
nearMisses:
  - |
    [project]
    name = "kiln"
    channels = ["conda-forge"]
  - |
    [tool]
    name = "trowel"
