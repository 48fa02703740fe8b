id: jrid:1509
name: OpenVEX Document
description: >-
  Statements of whether known vulnerabilities can be exploited in a piece of software.
category: security
extensions: [json]
links:
  spec: https://github.com/openvex/go-vex/blob/ba5be8f4246015c776bc3823fde7909977655b2e/pkg/vex/vex.go
syntaxes: [json]
supersedes: [jrid:0009]
markers:
  - { KEY: "@context", STARTSWITH: "https://openvex.dev/ns" }
  - { KEY: statements, ISTYPE: list }
examples:
  - |
    {"@context": "https://openvex.dev/ns/v0.2.0", "author": "Example", "version": 1, "statements": []}
nearMisses:
  - |
    {"@context": "https://example.org/ns", "statements": []}
