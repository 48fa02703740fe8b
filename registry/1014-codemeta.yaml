id: jrid:1014
name: CodeMeta
description: >-
  A codemeta.json file: a description of research software in JSON-LD, with terms from schema.org.
category: research
extensions: [json, jsonld]
links:
  spec: https://github.com/codemeta/codemeta/blob/HEAD/codemeta.json
syntaxes: [json]
supersedes: [jrid:0009]
markers:
  - ANY:
      - { KEY: "@context", HAS: { CONTAINS: w3id.org/codemeta } }
      - { KEY: "@context", HAS: { CONTAINS: 10.5063/schema/codemeta } }
      - { KEY: "@context", HAS: { CONTAINS: 10.5063/SCHEMA/CODEMETA } }
      - { KEY: "@context", HAS: { CONTAINS: /codemeta.jsonld } }
examples:
  - |
    {"@context": "https://w3id.org/codemeta/3.0", "type": "SoftwareSourceCode", "name": "Tide Tables"}
  - |
    {"@context": ["https://doi.org/10.5063/schema/codemeta-2.0", "http://schema.org"],
     "@type": "SoftwareSourceCode", "name": "Tide Tables"}
nearMisses:
  - |
    {"@context": "https://schema.org", "@type": "SoftwareSourceCode", "name": "Tide Tables"}
