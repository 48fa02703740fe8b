id: jrid:1718
name: W3C Lightweight Packaging Format
description: >-
  An audiobook or other publication, packed with a W3C Publication Manifest.
category: heritage
extensions: [lpf]
mime: [application/lpf+zip]
links:
  spec: https://www.w3.org/TR/lpf/
syntaxes: [json]
container:
  member: publication.json
markers:
  - { KEY: "@context", HAS: { ENDSWITH: www.w3.org/ns/pub-context } }
examples:
  - |
    {"@context": ["https://schema.org", "https://www.w3.org/ns/pub-context"], "readingOrder": ["1.mp3"]}
nearMisses:
  - |
    {"@context": "https://schema.org", "name": "Kilns"}
