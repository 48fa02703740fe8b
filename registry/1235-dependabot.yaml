id: jrid:1235
name: Dependabot Configuration
description: >-
  dependabot.yml, which tells GitHub which dependencies of a repository to keep up to date.
category: software
extensions: [yml, yaml]
links:
  spec: https://github.com/SchemaStore/schemastore/blob/3b6446ad8a077bac56f4a4796c0b7fd88927fc8e/src/schemas/json/dependabot-2.0.json
syntaxes: [yaml]
versionAt: version
markers:
  - { GOTO: [updates, 0], KEY: package-ecosystem, ISTYPE: string }
examples:
  - |
    version: 2
    updates:
      - package-ecosystem: npm
        directory: /
        schedule:
          interval: weekly
nearMisses:
  - |
    version: 2
    updates:
      - title: New glazes
