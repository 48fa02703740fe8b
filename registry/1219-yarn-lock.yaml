id: jrid:1219
name: Yarn Lock File
description: >-
  yarn.lock as written by Yarn 2 and later, with the exact version of each package. Yarn 1 used a
  syntax of its own.
category: software
extensions: [lock]
links:
  spec: https://github.com/google/osv-scalibr/blob/c2094f2d68e3994551d9998a54e2e97985a18a39/extractor/filesystem/language/javascript/yarnlock/yarnlock.go
syntaxes: [yaml]
versionAt: [__metadata, version]
markers:
  - { GOTO: __metadata, KEY: version, ISTYPE: integer }
examples:
  - |
    __metadata:
      version: 8
      cacheKey: 10c0

    "kiln@workspace:.":
      version: 0.0.0-use.local
      resolution: "kiln@workspace:."
nearMisses:
  - |
    __metadata:
      type: Kiln
      uri: https://example.org/kilns/1
