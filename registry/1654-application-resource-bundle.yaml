id: jrid:1654
name: Application Resource Bundle
description: >-
  The texts of an app in one language, with notes for translators, as Flutter and Dart use them. A
  bundle that states neither its locale nor its date cannot be told from other JSON.
category: software
extensions: [arb]
links:
  spec: https://github.com/google/app-resource-bundle/blob/21a998a15ca8017477e830f8f2926cc69da470ef/docs/specification.md
syntaxes: [json]
markers:
  - ANY:
      - { KEY: "@@locale", ISTYPE: string }
      - { KEY: "@@last_modified", ISTYPE: string }
examples:
  - |
    {"@@locale": "en", "kiln": "Kiln", "@kiln": {"description": "An oven for pots"}}
nearMisses:
  - |
    {"locale": "en", "kiln": "Kiln"}
