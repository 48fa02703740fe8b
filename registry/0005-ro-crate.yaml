id: jrid:0005
name: RO-Crate (Generic)
description: >-
  The ro-crate-metadata.json of a Research Object Crate, which describes a package of research
  data in JSON-LD.
category: research
extensions: [json, jsonld]
links:
  spec: https://github.com/ResearchObject/ro-crate/blob/HEAD/docs/_specification/1.2/structure.md
syntaxes: [json]
# A crate that describes software may use CodeMeta terms.
supersedes: [jrid:1014]
markers:
  - { KEY: "@context", HAS: { STARTSWITH: "https://w3id.org/ro/crate/", ENDSWITH: /context } }
examples:
  - |
    {
      "@context": "https://w3id.org/ro/crate/1.2/context",
      "@graph": [{"@id": "./", "@type": "Dataset"}]
    }
  - |
    {
      "@context": ["https://w3id.org/ro/crate/1.0/context", {"cone": "https://example.org/cone"}],
      "@graph": [{"@id": "./", "@type": "Dataset"}]
    }
nearMisses:
  - |
    {"@context": "https://schema.org/", "@graph": [{"@id": "./", "@type": "Dataset"}]}
