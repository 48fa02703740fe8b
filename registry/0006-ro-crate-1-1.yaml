id: jrid:0006
name: RO-Crate (1.1)
version: "1.1"
description: >-
  The metadata file of a Research Object Crate that uses the context of version 1.1.
category: research
extensions: [json, jsonld]
links:
  spec: https://github.com/ResearchObject/ro-crate/blob/HEAD/docs/_specification/1.1/structure.md
syntaxes: [json]
markers:
  - { KEY: "@context", HAS: { IS: "https://w3id.org/ro/crate/1.1/context" } }
examples:
  - |
    {
      "@context": "https://w3id.org/ro/crate/1.1/context",
      "@graph": [{"@id": "./", "@type": "Dataset"}]
    }
  - |
    {
      "@context": ["https://w3id.org/ro/crate/1.1/context", {"@vocab": "http://schema.org/"}],
      "@graph": [{"@id": "./", "@type": "Dataset"}]
    }
nearMisses:
  - |
    {
      "@context": "https://w3id.org/ro/crate/1.2/context",
      "@graph": [{"@id": "./", "@type": "Dataset"}]
    }
