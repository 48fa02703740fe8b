id: jrid:1504
name: Common Security Advisory Framework (CSAF) Document
description: >-
  A vendor's security advisory, or its statement of which products a vulnerability affects, in the
  OASIS standard that followed CVRF.
category: security
extensions: [json]
versionAt: [document, csaf_version]
links:
  spec: https://github.com/oasis-tcs/csaf/blob/27af37f5c9a107abb166e855fa6505fc4ffaade8/csaf_2.0/json_schema/csaf_json_schema.json
syntaxes: [json]
markers:
  - { GOTO: document, KEY: csaf_version, ISTYPE: string }
examples:
  - |
    {"document": {"category": "csaf_base", "csaf_version": "2.0", "title": "Kiln controller"}}
nearMisses:
  - |
    {"document": {"category": "advisory", "version": "2.0", "title": "Kiln controller"}}
