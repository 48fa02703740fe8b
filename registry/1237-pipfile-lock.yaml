id: jrid:1237
name: Pipfile Lock File
description: >-
  Pipfile.lock, in which Pipenv records the exact version and hashes of each Python package.
category: software
extensions: [lock]
links:
  spec: https://github.com/pypa/pipfile/blob/4706d2cbd35e0b47a05a6421fa17f93827bc454f/pipfile/api.py
syntaxes: [json]
versionAt: [_meta, pipfile-spec]
markers:
  - { GOTO: _meta, KEY: pipfile-spec, ISTYPE: number }
examples:
  - |
    {"_meta": {"hash": {"sha256": "0f3a"}, "pipfile-spec": 6}, "default": {}, "develop": {}}
nearMisses:
  - |
    {"_meta": {"hostvars": {}}, "default": {}}
