id: jrid:1543
name: Open Badges 1.1 or 2
description: >-
  The award of a digital badge for learning, or the description of the badge or its issuer.
category: web
extensions: [json, jsonld]
links:
  spec: https://github.com/1EdTech/digital-credentials-public-validator/blob/38254719cf0a490a403c9c812b01e6ab0678f2f3/inspector-vc/src/main/resources/contexts/ob-v2p0.json
syntaxes: [json]
supersedes: [jrid:0009]
markers:
  - ANY:
      - { KEY: "@context", HAS: { STARTSWITH: "https://w3id.org/openbadges/v" } }
      - { KEY: "@context", HAS: { STARTSWITH: "https://openbadgespec.org/v" } }
  - { KEY: type, EXISTS: null }
examples:
  - |
    {"@context": "https://w3id.org/openbadges/v2", "type": "Assertion", "badge": "https://example.org/1"}
  - |
    {"@context": ["https://openbadgespec.org/v2/context.json"], "type": "BadgeClass", "name": "Glazing"}
nearMisses:
  - |
    {"@context": "https://schema.org/", "type": "Assertion", "badge": "https://example.org/1"}
