id: jrid:1238
name: uv Lock File
description: >-
  uv.lock, in which uv records the exact version and source of each Python package of a project.
category: software
extensions: [lock]
links:
  spec: https://github.com/google/osv-scalibr/blob/c2094f2d68e3994551d9998a54e2e97985a18a39/extractor/filesystem/language/python/uvlock/uvlock.go
syntaxes: [toml]
versionAt: version
markers:
  - { KEY: version, ISTYPE: integer }
  - { KEY: requires-python, ISTYPE: string }
  - { GOTO: [package, 0], KEY: source, ISTYPE: map }
examples:
  - |
    version = 1
    requires-python = ">=3.11"

    [[package]]
    name = "kiln"
    version = "0.1.0"
    source = { editable = "." }
nearMisses:
  - |
    lock-version = "1.0"
    requires-python = ">=3.11"

    [[packages]]
    name = "kiln"
