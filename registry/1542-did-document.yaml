id: jrid:1542
name: W3C DID Document
description: >-
  The public keys and services that belong to a decentralized identifier.
category: web
extensions: [json, jsonld]
links:
  spec: https://github.com/spruceid/ssi/blob/00a08d2a2a49d72f7ca4a525af5ff935b4f13c2e/crates/contexts/w3c-did-v1.jsonld
syntaxes: [json]
# It may hold keys, which a byte signature cannot tell from a file of one.
supersedes: [jrid:0009, jrid:1229]
markers:
  - { KEY: id, STARTSWITH: "did:" }
  - ANY:
      - { KEY: "@context", HAS: { STARTSWITH: "https://www.w3.org/ns/did/" } }
      - { KEY: "@context", HAS: { STARTSWITH: "https://w3id.org/did/" } }
examples:
  - |
    {"@context": ["https://www.w3.org/ns/did/v1"], "id": "did:example:1", "verificationMethod": []}
  - |
    {"@context": "https://w3id.org/did/v1", "id": "did:example:1", "publicKey": []}
nearMisses:
  - |
    {"@context": "https://schema.org/", "id": "did:example:1", "name": "Example Archive"}
