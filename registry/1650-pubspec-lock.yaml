id: jrid:1650
name: Dart Pub Lock File
description: >-
  pubspec.lock, in which pub records the exact version of each package of a Dart or Flutter
  project.
category: software
extensions: [lock]
links:
  spec: https://github.com/anchore/syft/blob/bf82010f3c38508e30dd01ed8053f158513c0c9d/syft/pkg/cataloger/dart/parse_pubspec_lock.go
syntaxes: [yaml]
markers:
  - { KEY: packages, ISTYPE: map }
  - ANY:
      - { GOTO: sdks, KEY: dart, ISTYPE: string }
      # Early versions name no SDK.
      - - { GOTO: [packages, null], KEY: source, IS: hosted }
        - { GOTO: [packages, null], KEY: description, EXISTS: null }
examples:
  - |
    packages:
      kiln: { source: hosted, version: "1.0.0" }
    sdks:
      dart: ">=3.0.0 <4.0.0"
  - |
    packages:
      kiln: { description: kiln, source: hosted, version: "1.0.0" }
nearMisses:
  - |
    packages:
      kiln: { version: "1.0.0" }
