id: jrid:1205
name: Conda Environment File
description: >-
  environment.yml, a list of the packages and channels from which conda builds an environment.
category: software
extensions: [yml, yaml]
links:
  spec: https://github.com/conda/conda/blob/0f64223fb8da4328457a69fe6483959dbb783152/conda/env/env.py
syntaxes: [yaml]
markers:
  - { KEY: dependencies, ISTYPE: list }
  # Only dependencies is required, and many other formats have such a list.
  - ANY:
      - { KEY: channels, HAS: { ISTYPE: string } }
      - { KEY: dependencies, HAS: { REGEX: "^([a-z-]+::)?(python|pip|r-base|numpy)($|[ =<>~!])" } }
      - { KEY: prefix, REGEX: "conda|mamba|[/\\\\]envs[/\\\\]" }
examples:
  - |
    name: kiln
    channels:
      - conda-forge
    dependencies:
      - scipy
  - |
    dependencies:
      - python=3.12
nearMisses:
  - |
    name: kiln
    dependencies:
      - drupal:node
