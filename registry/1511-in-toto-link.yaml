id: jrid:1511
name: in-toto Link
description: >-
  The signed record of one step in a software supply chain, with the digests of the files that went
  in and came out.
category: security
extensions: [link, json]
links:
  spec: https://github.com/in-toto/in-toto/blob/9a1efed3fa8b23d949531b80fbc013ace249ff76/in_toto/models/link.py
syntaxes: [json]
markers:
  - { GOTO: signed, KEY: _type, IS: link }
  - { GOTO: signed, KEY: byproducts, ISTYPE: map }
examples:
  - |
    {"signatures": [],
     "signed": {"_type": "link", "byproducts": {}, "materials": {}, "name": "pack", "products": {}}}
nearMisses:
  - |
    {"signatures": [], "signed": {"_type": "layout", "steps": [], "inspect": []}}
