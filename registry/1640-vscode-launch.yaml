id: jrid:1640
name: Visual Studio Code Launch Configuration
description: >-
  launch.json, which tells the debugger of Visual Studio Code how to start a program or attach to
  it.
category: software
extensions: [json]
links:
  spec: https://learn.microsoft.com/en-us/training/modules/implement-visual-studio-code-debugging-tools/6-examine-launch-configurations
syntaxes: [json]
versionAt: version
layout: strict
comments: true
markers:
  - ANY:
      - { GOTO: [configurations, null], KEY: request, IS: launch }
      - { GOTO: [configurations, null], KEY: request, IS: attach }
      # Some debuggers take no request.
      - { GOTO: [configurations, null], KEY: preLaunchTask, ISTYPE: string }
examples:
  - |
    {
      "version": "0.2.0",
      "configurations": [{"name": "Kiln", "type": "node", "request": "launch"}]
    }
  - |
    {
      "configurations": [{"name": "Kiln", "type": "kiln", "preLaunchTask": "build"}]
    }
nearMisses:
  - |
    {
      "version": 4,
      "configurations": [{"name": "Linux", "includePath": []}]
    }
