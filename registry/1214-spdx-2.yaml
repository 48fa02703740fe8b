id: jrid:1214
name: SPDX 2 Document
description: >-
  A software bill of materials in version 2 of SPDX: packages, files, licences and their
  relationships.
category: security
extensions: [json, yaml, yml]
links:
  spec: https://github.com/spdx/spdx-spec/blob/d4dbeb626cbaa589cef968588f1eb52f35b23e3c/schemas/spdx-schema.json
syntaxes: [json, yaml]
mime: [application/spdx+json]
versionAt: spdxVersion
markers:
  # Both are required; writers that sort keys put the version last.
  - ANY:
      - { KEY: spdxVersion, STARTSWITH: SPDX- }
      - { KEY: SPDXID, IS: SPDXRef-DOCUMENT }
examples:
  - |
    {"spdxVersion": "SPDX-2.3", "SPDXID": "SPDXRef-DOCUMENT", "dataLicense": "CC0-1.0", "name": "kiln"}
  - |
    spdxVersion: SPDX-2.2
    name: kiln
nearMisses:
  - |
    {"SPDXID": "SPDXRef-Package-kiln", "name": "kiln"}
