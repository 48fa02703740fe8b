id: jrid:1408
name: W3C Publication Manifest
description: >-
  The metadata and reading order of a digital publication, such as a W3C audiobook, in JSON-LD.
category: heritage
extensions: [json, jsonld]
links:
  spec: https://github.com/w3c/pub-manifest/blob/HEAD/schema/publication.schema.json
syntaxes: [json]
supersedes: [jrid:0009]
markers:
  - { KEY: "@context", HAS: { ENDSWITH: www.w3.org/ns/pub-context } }
examples:
  - |
    {"@context": ["https://schema.org", "https://www.w3.org/ns/pub-context"],
     "readingOrder": ["one.mp3"]}
nearMisses:
  - |
    {"@context": "https://schema.org", "type": "Audiobook", "name": "Tides"}
