id: jrid:1448
name: OBO Graphs ontology
description: >-
  An ontology as a graph of terms and relations, in the JSON form that the Gene Ontology and other
  OBO ontologies are released in.
category: research
extensions: [json]
links:
  spec: https://github.com/geneontology/obographs/blob/HEAD/schema/obographs-schema.json
syntaxes: [json, yaml]
markers:
  - ANY:
      - { GOTO: [graphs, 0, nodes, null], KEY: lbl, ISTYPE: string }
      # Labels are optional.
      - { GOTO: [graphs, 0, nodes, null], KEY: type, IS: CLASS }
examples:
  - |
    {"graphs": [{"nodes": [{"id": "https://example.org/T_1", "lbl": "tide", "type": "CLASS"}],
     "edges": []}]}
  - |
    {"graphs": [{"nodes": [{"id": "https://example.org/T_1", "type": "CLASS"}]}]}
nearMisses:
  - |
    {"graphs": [{"nodes": [{"id": "1", "label": "tide"}], "edges": []}]}
