id: jrid:1039
name: DCAT in JSON-LD
description: >-
  A catalogue, data set or data service described with the W3C Data Catalog Vocabulary or a
  profile of it, such as DCAT-AP.
category: government
extensions: [jsonld, json]
links:
  spec: https://github.com/w3c/dxwg/blob/HEAD/dcat/examples/vocab-dcat-3/basic-example.jsonld
syntaxes: [json]
layout: strict
supersedes: [jrid:0009]
markers:
  # Many contexts declare the prefix and never use it, so the prefix alone is not enough.
  - ANY:
      # Not a distribution, which the records of other formats hold, such as NERDm's.
      - { KEY: "@type", HAS: { REGEX: "^dcat:(Catalog|Data)" } }
      # DCAT-AP's own contexts give the classes bare names.
      - { KEY: "@context", HAS: { CONTAINS: /DCAT-AP/ } }
      - { INDEX: 0, KEY: "@type", HAS: { STARTSWITH: "http://www.w3.org/ns/dcat#" } }
      - { GOTO: ["@graph", null], KEY: "@type", HAS: { STARTSWITH: "dcat:" } }
examples:
  - |
    {"@context": {"dcat": "http://www.w3.org/ns/dcat#"}, "@type": "dcat:Dataset", "dcat:keyword": "tide"}
  - |
    {"@context": {"dcat": "http://www.w3.org/ns/dcat#"},
     "@graph": [{"@id": "_:b0"}, {"@id": "https://example.org/data", "@type": "dcat:Catalog"}]}
nearMisses:
  - |
    {"@context": {"dcat": "http://www.w3.org/ns/dcat#"}, "@type": "Place", "name": "Quay"}
