id: jrid:1432
name: Cytoscape Exchange 2 (CX2) network
description: >-
  A biological network in the second version of CX, which has a different structure from the
  first.
category: research
extensions: [cx2]
links:
  spec: https://github.com/ndexbio/ndex2-client/blob/HEAD/ndex2/cx2.py
syntaxes: [json]
# A network may have an "@context" among its attributes.
supersedes: [jrid:0009]
markers:
  - { INDEX: 0, KEY: CXVersion, STARTSWITH: "2." }
examples:
  - |
    [{"CXVersion": "2.0", "hasFragments": false}, {"nodes": [{"id": 0}]}]
nearMisses:
  - |
    [{"metaData": [{"name": "nodes"}]}, {"nodes": [{"@id": 0}]}]
