id: jrid:1540
name: W3C Verifiable Credential
description: >-
  Claims about a person or thing, such as a diploma or licence, that an issuer can sign and anyone
  can check.
category: web
extensions: [json, jsonld]
links:
  spec: https://github.com/spruceid/ssi/blob/00a08d2a2a49d72f7ca4a525af5ff935b4f13c2e/crates/contexts/w3c-2018-credentials-v1.jsonld
syntaxes: [json]
# It may hold a key, which a byte signature cannot tell from a file of one.
supersedes: [jrid:0009, jrid:1229]
markers:
  - ANY:
      - { KEY: "@context", HAS: { IS: "https://www.w3.org/2018/credentials/v1" } }
      - { KEY: "@context", HAS: { IS: "https://www.w3.org/ns/credentials/v2" } }
  - { KEY: credentialSubject, EXISTS: null }
examples:
  - |
    {"@context": ["https://www.w3.org/2018/credentials/v1"], "type": ["VerifiableCredential"],
     "credentialSubject": {"id": "did:example:1"}}
  - |
    {"@context": ["https://www.w3.org/ns/credentials/v2"], "type": ["VerifiableCredential"],
     "credentialSubject": {"id": "did:example:1"}}
nearMisses:
  - |
    {"@context": "https://schema.org/", "@type": "EducationalOccupationalCredential"}
