id: jrid:1209
name: OpenAPI Description
description: >-
  A description of an HTTP API under version 3 of the OpenAPI Specification.
category: web
extensions: [json, yaml, yml]
links:
  spec: https://github.com/OAI/OpenAPI-Specification/blob/46c1076ba6f9a7a09ecaa6b740ab603cf6cc9886/versions/3.1.1.md
syntaxes: [json, yaml]
versionAt: openapi
supersedes: [jrid:0007]
markers:
  # Writers that sort keys put the version after the components.
  - { KEY: openapi, STARTSWITH: "3.", NEAR: either }
  # Whichever comes first can fill a signature's window.
  - ANY:
      - { KEY: info, ISTYPE: map }
      - { KEY: paths, ISTYPE: map }
      - { KEY: components, ISTYPE: map }
examples:
  - |
    {"openapi": "3.1.0", "info": {"title": "Kilns", "version": "1"}, "paths": {}}
  - |
    openapi: 3.0.3
    info:
      title: Kilns
      version: "1"
    paths: {}
  - |
    {"openapi": "3.0.0", "paths": {}}
nearMisses:
  - |
    {"openapi": {"path": "api.json"}, "info": {}}
