id: jrid:1544
name: Open Badges 3 Credential
description: >-
  The award of a digital badge for learning, written as a verifiable credential.
category: web
extensions: [json, jsonld]
links:
  spec: https://github.com/1EdTech/digital-credentials-public-validator/blob/38254719cf0a490a403c9c812b01e6ab0678f2f3/inspector-vc/src/main/resources/contexts/ob-v3p0-3.0.3.json
syntaxes: [json]
supersedes: [jrid:0009, jrid:1540]
markers:
  - { KEY: "@context", HAS: { CONTAINS: /ob/v3p0/ } }
  - ANY:
      - { KEY: type, HAS: { IS: OpenBadgeCredential } }
      - { KEY: type, HAS: { IS: AchievementCredential } }
examples:
  - |
    {"@context": ["https://www.w3.org/ns/credentials/v2",
      "https://purl.imsglobal.org/spec/ob/v3p0/context-3.0.3.json"],
     "type": ["VerifiableCredential", "OpenBadgeCredential"], "credentialSubject": {}}
  - |
    {"@context": ["https://www.w3.org/2018/credentials/v1",
      "https://purl.imsglobal.org/spec/ob/v3p0/context.json"],
     "type": ["VerifiableCredential", "AchievementCredential"], "credentialSubject": {}}
nearMisses:
  - |
    {"@context": ["https://www.w3.org/ns/credentials/v2"], "type": ["VerifiableCredential"],
     "credentialSubject": {}}
