id: jrid:1249
name: .NET Dependency Manifest (deps.json)
description: >-
  The list of assemblies and packages that the .NET SDK writes beside a built application.
category: software
extensions: [json]
links:
  spec: https://github.com/google/osv-scalibr/blob/c2094f2d68e3994551d9998a54e2e97985a18a39/extractor/filesystem/language/dotnet/depsjson/depsjson.go
syntaxes: [json]
markers:
  - { GOTO: runtimeTarget, KEY: name, ISTYPE: string }
  - { KEY: targets, ISTYPE: map }
examples:
  - |
    {"runtimeTarget": {"name": ".NETCoreApp,Version=v8.0"}, "targets": {}, "libraries": {}}
nearMisses:
  - |
    {"runtimeTarget": "node", "targets": {}}
