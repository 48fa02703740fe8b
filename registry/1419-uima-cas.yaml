id: jrid:1419
name: UIMA CAS JSON
description: >-
  A text with its linguistic annotations, as a Common Analysis Structure of Apache UIMA.
category: heritage
extensions: [json]
links:
  spec: https://github.com/dkpro/dkpro-cassis/blob/HEAD/src/cassis/json.py
syntaxes: [json]
markers:
  # Either may come first, and either may be long.
  - ANY:
      - { KEY: "%TYPES", EXISTS: null }
      - { KEY: "%FEATURE_STRUCTURES", EXISTS: null }
examples:
  - |
    {"%TYPES": {}, "%VIEWS": {}}
  - |
    {"%FEATURE_STRUCTURES": [{"%ID": 1, "%TYPE": "uima.cas.Sofa", "sofaString": "Ebb"}]}
nearMisses:
  - |
    {"TYPES": {}, "VIEWS": {}}
