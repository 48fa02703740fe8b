id: jrid:1510
name: in-toto Attestation Statement
description: >-
  A claim about files that are named by their digests, such as the SLSA provenance of a build.
category: security
extensions: [json]
links:
  spec: https://github.com/in-toto/attestation/blob/412b0d4db4c9f8002cc5520b65f7a1ad0144bb08/spec/v1/statement.md
syntaxes: [json]
# Its predicate may be a whole document, which a byte signature cannot tell from a file of one.
supersedes: [jrid:0009, jrid:1214, jrid:1218, jrid:1509]
markers:
  - { KEY: _type, STARTSWITH: "https://in-toto.io/Statement/" }
examples:
  - |
    {"_type": "https://in-toto.io/Statement/v1", "subject": [{"digest": {"sha256": "00"}}],
     "predicateType": "https://example.org/fixity"}
nearMisses:
  - |
    {"_type": "Statement", "subject": [], "predicateType": "https://example.org/fixity"}
