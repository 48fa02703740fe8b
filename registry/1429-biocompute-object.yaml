id: jrid:1429
name: BioCompute Object
description: >-
  An account of a bioinformatics analysis, with its provenance, steps and data, under IEEE 2791.
category: research
extensions: [json]
links:
  spec: https://github.com/biocompute-objects/BCO_Specification/blob/HEAD/ieee-2791-schema/2791object.json
syntaxes: [json]
markers:
  - { KEY: provenance_domain, ISTYPE: map }
  - { KEY: usability_domain, ISTYPE: list }
examples:
  - |
    {"object_id": "https://example.org/1", "provenance_domain": {"name": "Variants"},
     "usability_domain": []}
nearMisses:
  - |
    {"properties": {"provenance_domain": {"type": "object"},
     "usability_domain": {"type": "array"}}}
