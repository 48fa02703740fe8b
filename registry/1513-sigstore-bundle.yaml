id: jrid:1513
name: Sigstore Bundle
description: >-
  A signature on a file, with the certificate and transparency log entries that are needed to verify
  it.
category: security
extensions: [json, sigstore]
mime: [application/vnd.dev.sigstore.bundle+json, application/vnd.dev.sigstore.bundle.v0.3+json]
links:
  spec: https://github.com/sigstore/protobuf-specs/blob/02044e8bea8d172761d93d6f14424a3c08e31b61/protos/sigstore_bundle.proto
syntaxes: [json, jsonl]
# It may hold a DSSE envelope, which a byte signature cannot tell from a file of one.
supersedes: [jrid:1512]
markers:
  - { KEY: mediaType, STARTSWITH: application/vnd.dev.sigstore.bundle }
  - { KEY: verificationMaterial, ISTYPE: map }
examples:
  - |
    {"mediaType": "application/vnd.dev.sigstore.bundle.v0.3+json", "verificationMaterial": {},
     "messageSignature": {"signature": "AA=="}}
nearMisses:
  - |
    {"mediaType": "application/vnd.dev.sigstore.trustedroot+json;version=0.1", "tlogs": []}
