id: jrid:1641
name: Visual Studio Code Tasks
description: >-
  tasks.json, which defines the commands that Visual Studio Code runs to build or test a project.
category: software
extensions: [json]
links:
  spec: https://github.com/microsoft/vscode-docs/blob/08868fe532982ca3ec365f8beb553c85cf481064/docs/reference/tasks-appendix.md
syntaxes: [json]
versionAt: version
layout: strict
comments: true
markers:
  - { KEY: version, IS: 2.0.0 }
  - { KEY: tasks, ISTYPE: list }
  - ANY:
      - { GOTO: [tasks, null], KEY: command, EXISTS: null }
      - { GOTO: [tasks, null], KEY: script, EXISTS: null }
      - { GOTO: [tasks, null], KEY: dependsOrder, EXISTS: null }
      - { GOTO: [tasks, null], KEY: problemMatcher, EXISTS: null }
examples:
  - |
    {
      "version": "2.0.0",
      "tasks": [{"label": "Build", "type": "shell", "command": "make"}]
    }
nearMisses:
  - |
    {
      "version": "2.0.0",
      "tasks": [{"label": "Load the kiln", "done": false}]
    }
