id: jrid:1639
name: Xcode String Catalog
description: >-
  The texts of an Apple app with all their translations, as Xcode 15 and later keep them.
category: software
extensions: [xcstrings]
links:
  spec: https://docs.lokalise.com/en/articles/12710356-apple-xcstrings-xcstrings
syntaxes: [json]
versionAt: version
markers:
  - { KEY: sourceLanguage, ISTYPE: string }
  - { KEY: strings, ISTYPE: map }
  - { KEY: version, STARTSWITH: "1.", NEAR: end }
examples:
  - |
    {"sourceLanguage": "en", "strings": {"Kiln": {"localizations": {}}}, "version": "1.0"}
nearMisses:
  - |
    {"sourceLanguage": "en", "targetLanguage": "fr", "strings": ["Kiln"]}
