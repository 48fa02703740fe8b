id: jrid:1427
name: Chemical JSON
description: >-
  The atoms, bonds and computed properties of a molecule or crystal, as Avogadro 2 saves them.
category: research
extensions: [cjson, json]
links:
  spec: https://github.com/OpenChemistry/avogadrolibs/blob/HEAD/avogadro/io/cjsonformat.cpp
syntaxes: [json]
markers:
  - ANY:
      - { KEY: chemicalJson, ISTYPE: number }
      - { KEY: chemical json, ISTYPE: number }
  - { KEY: atoms, ISTYPE: map }
examples:
  - |
    {"chemicalJson": 1, "atoms": {"elements": {"number": [2]}, "coords": {"3d": [0, 0, 0]}}}
  - |
    {"chemical json": 0, "atoms": {"elements": {"number": [2]}, "coords": {"3d": [0, 0, 0]}}}
nearMisses:
  - |
    {"name": "Helium", "atoms": {"elements": ["He"]}}
