id: jrid:1712
name: Zipped RO-Crate
description: >-
  Research data packed with its RO-Crate description. The ELN files that electronic lab notebooks
  export are of this kind.
category: research
extensions: [zip, eln]
links:
  spec: https://github.com/TheELNConsortium/TheELNFileFormat/blob/HEAD/SPECIFICATION.md
syntaxes: [json]
container:
  member: [ro-crate-metadata.json, "*/ro-crate-metadata.json"]
markers:
  - { KEY: "@context", HAS: { STARTSWITH: "https://w3id.org/ro/crate/" } }
examples:
  - |
    {"@context": "https://w3id.org/ro/crate/1.1/context", "@graph": []}
nearMisses:
  - |
    {"@context": "https://schema.org", "@graph": []}
