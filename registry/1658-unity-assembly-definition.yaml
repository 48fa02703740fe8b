id: jrid:1658
name: Unity Assembly Definition
description: >-
  The name, references and platforms of one assembly of scripts in a Unity project.
category: software
extensions: [asmdef]
links:
  spec: https://github.com/SchemaStore/schemastore/blob/3b6446ad8a077bac56f4a4796c0b7fd88927fc8e/src/schemas/json/asmdef.json
syntaxes: [json]
markers:
  - { KEY: name, ISTYPE: string }
  - { KEY: includePlatforms, ISTYPE: list }
  - { KEY: excludePlatforms, ISTYPE: list }
examples:
  - |
    {"name": "Kiln.Editor", "references": [], "includePlatforms": ["Editor"],
     "excludePlatforms": []}
nearMisses:
  - |
    {"name": "Kiln", "references": [], "platforms": ["Editor"]}
