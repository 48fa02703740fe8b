id: jrid:1250
name: Open Source Vulnerability Record (OSV)
description: >-
  An advisory that says which versions of open source packages a vulnerability affects.
category: security
extensions: [json, yaml]
links:
  spec: https://github.com/ossf/osv-schema/blob/51b8156b69b9e2e9ff2301e649db61636067fcfa/docs/schema.md
syntaxes: [json, yaml]
versionAt: schema_version
layout: strict
markers:
  - { KEY: id, ISTYPE: string }
  - { KEY: modified, EXISTS: null }
  - ANY:
      - { GOTO: [affected, null, package], KEY: ecosystem, ISTYPE: string }
      - { GOTO: [affected, null, ranges, 0], KEY: events, ISTYPE: list }
examples:
  - |
    {
      "id": "x_EXAMPLE-2024-1",
      "modified": "2024-05-01T10:00:00Z",
      "affected": [{"package": {"ecosystem": "npm", "name": "kiln"}, "versions": ["1.0.0"]}]
    }
nearMisses:
  - |
    {"id": "outage-1", "modified": "2024-05-01T10:00:00Z", "affected": ["web"]}
