id: jrid:1512
name: Dead Simple Signing Envelope (DSSE)
description: >-
  A message in Base64 with its type and signatures. The message is often an in-toto attestation.
category: security
extensions: [json, jsonl]
links:
  spec: https://github.com/secure-systems-lab/dsse/blob/03659e17846c8d9596bdada459cb9ebedd14612c/envelope.md
syntaxes: [json, jsonl]
markers:
  - { KEY: payloadType, ISTYPE: string }
  - { KEY: payload, ISTYPE: string }
  - { KEY: signatures, ISTYPE: list, NEAR: end }
examples:
  - |
    {"payloadType": "application/vnd.in-toto+json", "payload": "e30=", "signatures": [{"sig": "AA=="}]}
nearMisses:
  - |
    {"payload": "e30", "signatures": [{"protected": "e30", "signature": "AA"}]}
