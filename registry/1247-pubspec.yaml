id: jrid:1247
name: Dart Package Manifest (pubspec.yaml)
description: >-
  The name, SDK range and dependencies of a Dart or Flutter package.
category: software
extensions: [yaml]
links:
  spec: https://github.com/SchemaStore/schemastore/blob/3b6446ad8a077bac56f4a4796c0b7fd88927fc8e/src/schemas/json/pubspec.json
syntaxes: [yaml]
markers:
  - { KEY: name, ISTYPE: string }
  - ANY:
      - { GOTO: environment, KEY: sdk, ISTYPE: string }
      # Before Dart 2.12 the SDK range was optional.
      - { GOTO: [dependencies, null], KEY: sdk, ISTYPE: string }
      - { KEY: dev_dependencies, ISTYPE: map }
      - { KEY: dependency_overrides, ISTYPE: map }
      - { GOTO: dependencies, KEY: browser, ISTYPE: string }
      - { GOTO: dependencies, KEY: unittest, ISTYPE: string }
examples:
  - |
    name: kiln
    environment:
      sdk: ^3.4.0
  - |
    name: kiln
    dependencies:
      browser: any
  - |
    name: kiln
    dependencies:
      intl: {sdk: intl}
nearMisses:
  - |
    name: kiln
    environment:
      region: north
  - |
    name: kiln
    dependencies:
      glaze: {github: example/glaze}
