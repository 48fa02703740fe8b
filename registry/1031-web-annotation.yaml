id: jrid:1031
name: W3C Web Annotation
description: >-
  An annotation on a web resource, or a page or collection of them, in JSON-LD.
category: heritage
extensions: [json, jsonld]
links:
  spec: https://github.com/w3c/web-annotation/blob/HEAD/model/wd2/index.html
syntaxes: [json, jsonl]
supersedes: [jrid:0009, jrid:0016]
markers:
  - { KEY: "@context", HAS: { ENDSWITH: www.w3.org/ns/anno.jsonld } }
examples:
  - |
    {"@context": "http://www.w3.org/ns/anno.jsonld", "id": "https://example.org/note",
     "type": "Annotation", "target": "https://example.org/page"}
nearMisses:
  - |
    {"type": "Annotation", "target": "https://example.org/page"}
