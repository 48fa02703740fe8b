id: jrid:1204
name: Poetry Lock File
description: >-
  poetry.lock, in which Poetry records the exact Python packages that a project resolved to.
category: software
extensions: [lock]
links:
  spec: https://github.com/python-poetry/poetry/blob/f46702336862f30050d5c641d5ed6f7568ded793/src/poetry/packages/locker.py
syntaxes: [toml]
versionAt: [metadata, lock-version]
markers:
  - { GOTO: metadata, KEY: content-hash, ISTYPE: string }
  - { GOTO: metadata, KEY: python-versions, ISTYPE: string }
examples:
  - |
    package = []

    [metadata]
    lock-version = "2.1"
    python-versions = "^3.11"
    content-hash = "0f3a"
nearMisses:
  - |
    [metadata]
    lock_version = "4.5.0"
    content_hash = "sha256:0f3a"
