id: jrid:1644
name: Angular Workspace Configuration
description: >-
  angular.json, which tells the Angular command line how to build, serve and test each project of
  a workspace.
category: software
extensions: [json]
links:
  spec: https://github.com/angular/angular-cli/blob/7627899e037c6c3e35c7639fe1d18d2166d6e191/packages/schematics/angular/workspace/files/angular.json.template
syntaxes: [json]
versionAt: version
markers:
  - { KEY: newProjectRoot, ISTYPE: string }
  - { KEY: projects, ISTYPE: map }
examples:
  - |
    {"version": 1, "newProjectRoot": "projects", "projects": {}}
nearMisses:
  - |
    {"version": 2, "projects": {"kiln": "apps/kiln"}}
