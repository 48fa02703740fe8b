id: jrid:1226
name: AsyncAPI Document
description: >-
  A description of a message-driven API: its servers, channels, operations and messages.
category: web
extensions: [json, yaml, yml]
links:
  spec: https://github.com/asyncapi/spec/blob/3afe09b227f408fc4547e294c6cf90dcd280f4db/spec/asyncapi.md
syntaxes: [json, yaml]
versionAt: asyncapi
supersedes: [jrid:0007]
markers:
  - { KEY: asyncapi, REGEX: "^[0-9][.]" }
  - { KEY: info, ISTYPE: map }
examples:
  - |
    {"asyncapi": "3.0.0", "info": {"title": "Kiln events", "version": "1"}}
  - |
    asyncapi: 2.6.0
    info:
      title: Kiln events
      version: "1"
    channels: {}
nearMisses:
  - |
    {"asyncapi": "docs/events.yaml", "info": {}}
