id: jrid:1646
name: .NET Launch Settings
description: >-
  launchSettings.json, with the profiles by which Visual Studio and the dotnet command start a
  project.
category: software
extensions: [json]
links:
  spec: https://github.com/SchemaStore/schemastore/blob/3b6446ad8a077bac56f4a4796c0b7fd88927fc8e/src/schemas/json/launchsettings.json
syntaxes: [json]
markers:
  - { GOTO: [profiles, null], KEY: commandName, ISTYPE: string }
examples:
  - |
    {"profiles": {"Kiln": {"commandName": "Project"}}}
nearMisses:
  - |
    {"profiles": {"defaults": {"commandline": "cmd.exe"}}}
