id: jrid:1421
name: BioC JSON
description: >-
  A collection of biomedical articles divided into passages, with the annotations of text mining.
category: research
extensions: [json]
links:
  spec: https://github.com/bionlplab/bioc/blob/HEAD/src/bioc/biocjson/encoder.py
syntaxes: [json]
markers:
  - { GOTO: [documents, 0], KEY: passages, ISTYPE: list }
  - { GOTO: [documents, 0], KEY: infons, ISTYPE: map }
examples:
  - |
    {"source": "Example", "documents": [{"id": "1", "infons": {}, "passages": [{"offset": 0,
     "text": "Ebb"}]}]}
nearMisses:
  - |
    {"documents": [{"id": "1", "passages": [{"offset": 0, "text": "Ebb"}]}]}
