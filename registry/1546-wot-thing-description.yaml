id: jrid:1546
name: Web of Things Thing Description or Model
description: >-
  What a connected device, or a class of them, can report and do, and how to reach it, in the W3C's
  vocabulary.
category: web
extensions: [json, jsonld]
links:
  spec: https://github.com/w3c/wot-thing-description/blob/18b7ca0e2aa0c6b2247a8e23bdb3ef3f932f0fa1/validation/td-json-schema-validation.json
syntaxes: [json]
supersedes: [jrid:0009]
markers:
  - ANY:
      - { KEY: "@context", HAS: { STARTSWITH: "https://www.w3.org/2019/wot/td/v1" } }
      - { KEY: "@context", HAS: { STARTSWITH: "https://www.w3.org/2022/wot/td/v1" } }
examples:
  - |
    {"@context": "https://www.w3.org/2019/wot/td/v1", "title": "Kiln", "security": "none"}
  - |
    {"@context": ["https://www.w3.org/2022/wot/td/v1.1"], "@type": "tm:ThingModel", "title": "Kiln"}
nearMisses:
  - |
    {"@context": "https://schema.org/", "@type": "Thing", "title": "Kiln"}
