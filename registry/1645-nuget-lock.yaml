id: jrid:1645
name: NuGet Lock File
description: >-
  packages.lock.json, in which NuGet records the exact version of each package of a .NET project.
category: software
extensions: [json]
links:
  spec: https://github.com/NuGet/NuGet.Client/blob/08ca20fa1c669bf93035bccb7add1266b77e6141/src/NuGet.Core/NuGet.ProjectModel/ProjectLockFile/PackagesLockFileFormat.cs
syntaxes: [json]
versionAt: version
markers:
  - { KEY: version, ISTYPE: integer }
  - ANY:
      - { GOTO: [dependencies, null, null], KEY: contentHash, ISTYPE: string }
      # Version 3 puts each target at the top.
      - { GOTO: [null, dependencies, null], KEY: contentHash, ISTYPE: string }
examples:
  - |
    {"version": 1, "dependencies": {"net8.0": {"Kiln": {"type": "Direct", "resolved": "1.0.0",
     "contentHash": "0f3a"}}}}
  - |
    {"version": 3, "net8.0": {"framework": "net8.0", "dependencies": {"Kiln": {"type": "Direct",
     "contentHash": "0f3a"}}}}
nearMisses:
  - |
    {"version": 1, "dependencies": {"kiln": {"version": "1.0.0"}}}
