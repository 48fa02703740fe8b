id: jrid:1405
name: Linked Art
description: >-
  A museum object, or a person, place or event connected with one, in the Linked Art profile of
  the CIDOC Conceptual Reference Model.
category: heritage
extensions: [json, jsonld]
links:
  spec: https://github.com/linked-art/linked.art/blob/HEAD/docs/api/1.0/json-ld/index.md
syntaxes: [json, jsonl]
# An object may cite its IIIF manifest, which a byte signature cannot tell from being one.
supersedes: [jrid:0009, jrid:1022]
markers:
  - { KEY: "@context", HAS: { ENDSWITH: /linked-art.json } }
examples:
  - |
    {"@context": "https://linked.art/ns/v1/linked-art.json", "type": "HumanMadeObject",
     "_label": "Jug"}
nearMisses:
  - |
    {"@context": {"crm": "http://www.cidoc-crm.org/cidoc-crm/"},
     "@type": "crm:E22_Human-Made_Object"}
