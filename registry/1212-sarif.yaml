id: jrid:1212
name: Static Analysis Results Interchange Format (SARIF)
description: >-
  The OASIS format in which code analysers report their findings.
category: security
extensions: [sarif, json]
links:
  spec: https://github.com/SchemaStore/schemastore/blob/3b6446ad8a077bac56f4a4796c0b7fd88927fc8e/src/schemas/json/sarif-2.1.0.json
syntaxes: [json]
mime: [application/sarif+json]
versionAt: version
markers:
  - { KEY: runs, ISTYPE: list }
  - ANY:
      - { KEY: $schema, CONTAINS: sarif }
      # Some writers put the results before the tool.
      - { GOTO: [runs, 0, tool], KEY: driver, ISTYPE: map, NEAR: either }
examples:
  - |
    {"version": "2.1.0", "runs": [{"tool": {"driver": {"name": "lint"}}, "results": []}]}
  - |
    {"$schema": "https://example.org/sarif-2.1.0.json", "version": "2.1.0", "runs": []}
nearMisses:
  - |
    {"version": "2.1.0", "runs": [{"tool": "lathe", "seconds": 12}]}
