id: jrid:1642
name: Development Container Configuration
description: >-
  devcontainer.json, which describes the container in which a project is meant to be developed.
category: software
extensions: [json]
links:
  spec: https://github.com/devcontainers/spec/blob/c95ffeed1d059abfe9ffbe79762dc2fa4e7c2421/schemas/devContainer.base.schema.json
syntaxes: [json]
layout: strict
comments: true
markers:
  - ANY:
      - { KEY: image, EXISTS: null }
      - { KEY: build, EXISTS: null }
      - { KEY: dockerFile, EXISTS: null }
      - { KEY: dockerComposeFile, EXISTS: null }
  - ANY:
      - ANY:
          - { KEY: postCreateCommand, EXISTS: null }
          - { KEY: postStartCommand, EXISTS: null }
          - { KEY: onCreateCommand, EXISTS: null }
          - { KEY: updateContentCommand, EXISTS: null }
          - { KEY: forwardPorts, EXISTS: null }
          - { KEY: remoteUser, EXISTS: null }
          - { KEY: workspaceFolder, EXISTS: null }
      - { GOTO: customizations, KEY: vscode, ISTYPE: map }
examples:
  - |
    {
      "image": "debian:12",
      "postCreateCommand": "make"
    }
  - |
    {
      "build": {"dockerfile": "Dockerfile"},
      "customizations": {"vscode": {"extensions": []}}
    }
nearMisses:
  - |
    {
      "id": "kiln",
      "version": "1.0.0",
      "customizations": {"vscode": {"extensions": []}}
    }
