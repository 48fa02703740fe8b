id: jrid:1653
name: TextMate Grammar
description: >-
  The patterns by which editors such as TextMate and Visual Studio Code colour the source code of
  one language.
category: software
extensions: [json, yaml]
links:
  spec: https://github.com/microsoft/vscode-textmate/blob/31903850f8a940f8493f8d76085ae2b0c0c004dc/src/rawGrammar.ts
syntaxes: [json, yaml]
markers:
  - { KEY: patterns, ISTYPE: list }
  # Writers that sort the keys put it last.
  - { KEY: scopeName, ISTYPE: string, NEAR: either }
examples:
  - |
    {"scopeName": "source.kiln", "patterns": [{"match": "cone", "name": "keyword.kiln"}]}
nearMisses:
  - |
    {"language": "kiln", "scopeName": "source.kiln", "path": "kiln.tmLanguage.json"}
