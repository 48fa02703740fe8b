id: jrid:1431
name: Cytoscape Exchange (CX) network
description: >-
  A biological network in the first version of CX, as Cytoscape and the NDEx repository exchange
  it.
category: research
extensions: [cx]
links:
  spec: https://github.com/ndexbio/ndex2-client/blob/HEAD/ndex2/nice_cx_network.py
syntaxes: [json]
# A network may have an "@context" among its attributes.
supersedes: [jrid:0009]
markers:
  - { INDEX: 0, GOTO: [numberVerification, 0], KEY: longNumber, ISTYPE: number }
examples:
  - |
    [{"numberVerification": [{"longNumber": 281474976710655}]}, {"nodes": [{"@id": 0, "n": "A"}]}]
nearMisses:
  - |
    [{"numberVerification": "passed"}]
