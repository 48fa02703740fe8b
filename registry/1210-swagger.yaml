id: jrid:1210
name: Swagger API Description
description: >-
  A description of an HTTP API in Swagger 2.0, the forerunner of OpenAPI 3, whose structure
  differs.
category: web
extensions: [json, yaml, yml]
links:
  spec: https://github.com/OAI/OpenAPI-Specification/blob/46c1076ba6f9a7a09ecaa6b740ab603cf6cc9886/versions/2.0.md
syntaxes: [json, yaml]
version: "2.0"
layout: strict
supersedes: [jrid:0007]
markers:
  # YAML authors often leave the version unquoted. Writers that sort keys put it last.
  - ANY:
      - { KEY: swagger, IS: "2.0", NEAR: either }
      - { KEY: swagger, IS: 2 }
  - ANY:
      - { KEY: info, ISTYPE: map }
      - { KEY: paths, ISTYPE: map }
      - { KEY: definitions, ISTYPE: map }
examples:
  - |
    {"swagger": "2.0", "info": {"title": "Kilns", "version": "1"}, "paths": {}}
  - |
    swagger: 2.0
    info:
      title: Kilns
    paths: {}
nearMisses:
  - |
    {"swagger": true, "info": {"title": "Settings"}}
