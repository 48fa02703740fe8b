id: jrid:1217
name: SPDX 3 Document
description: >-
  A bill of materials in version 3 of SPDX, a JSON-LD graph that shares no structure with version
  2.
category: security
extensions: [json, jsonld]
links:
  spec: https://github.com/spdx/spdx-spec/blob/4b2f9d4158d7099a7beef99c8083a0d26f2d26f1/docs/serializations.md
syntaxes: [json]
supersedes: [jrid:0009]
markers:
  - { KEY: "@context", HAS: { STARTSWITH: "https://spdx.org/rdf/3." } }
examples:
  - |
    {
      "@context": "https://spdx.org/rdf/3.0.1/spdx-context.jsonld",
      "@graph": [{"type": "SpdxDocument", "spdxId": "https://example.org/kiln"}]
    }
nearMisses:
  - |
    {"@context": "https://schema.org", "license": "https://spdx.org/licenses/MIT"}
