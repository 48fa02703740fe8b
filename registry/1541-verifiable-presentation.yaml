id: jrid:1541
name: W3C Verifiable Presentation
description: >-
  Verifiable credentials that their holder has put together to show to someone.
category: web
extensions: [json, jsonld]
links:
  spec: https://github.com/spruceid/ssi/blob/00a08d2a2a49d72f7ca4a525af5ff935b4f13c2e/crates/contexts/w3c-2018-credentials-v1.jsonld
syntaxes: [json]
# A byte signature cannot tell the credentials inside it from files of their own.
supersedes: [jrid:0009, jrid:1540, jrid:1544]
markers:
  - { KEY: "@context", HAS: { STARTSWITH: "https://www.w3.org/" } }
  - { KEY: type, HAS: { IS: VerifiablePresentation } }
examples:
  - |
    {"@context": ["https://www.w3.org/ns/credentials/v2"], "type": ["VerifiablePresentation"],
     "verifiableCredential": []}
nearMisses:
  - |
    {"@context": ["https://www.w3.org/ns/credentials/v2"], "type": ["VerifiableCredential"]}
