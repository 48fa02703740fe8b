id: jrid:1222
name: Composer Lock File
description: >-
  composer.lock, in which Composer records the exact version of each PHP package of a project.
category: software
extensions: [lock]
links:
  spec: https://github.com/composer/composer/blob/eba7baa59eb1b59246cf9800b0120fe78915b6ac/src/Composer/Package/Locker.php
syntaxes: [json]
# Bytes also see the manifests of the packages that it lists.
supersedes: [jrid:0025, jrid:1221]
markers:
  - { KEY: packages, ISTYPE: list }
  - ANY:
      - { KEY: content-hash, ISTYPE: string }
      # Early versions have no content hash.
      - { KEY: stability-flags, EXISTS: null, NEAR: end }
examples:
  - |
    {"content-hash": "0f3a", "packages": [], "packages-dev": []}
  - |
    {"hash": "0f3a", "packages": [], "minimum-stability": "stable", "stability-flags": []}
nearMisses:
  - |
    {"hash": "0f3a", "packages": ["kiln"]}
