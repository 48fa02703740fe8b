id: jrid:1038
name: Croissant dataset description
description: >-
  A description in JSON-LD of the files and records of a machine learning data set, after the
  MLCommons specification.
category: research
extensions: [json, jsonld]
links:
  spec: https://github.com/mlcommons/croissant/blob/HEAD/docs/croissant-spec-1.0.md
syntaxes: [json]
supersedes: [jrid:0009, jrid:1039]
markers:
  - ANY:
      - { KEY: conformsTo, HAS: { CONTAINS: mlcommons.org/croissant/ } }
      # Every version's context defines this term; "conformsTo" came with 1.0, and may come last.
      - { GOTO: "@context", KEY: recordSet, ENDSWITH: ":recordSet" }
  # A file that holds only the context describes nothing.
  - { KEY: "@type", ISTYPE: string }
examples:
  - |
    {"@context": {"sc": "https://schema.org/"}, "@type": "sc:Dataset", "name": "tides",
     "conformsTo": "http://mlcommons.org/croissant/1.0"}
  - |
    {"@context": {"ml": "http://mlcommons.org/schema/", "recordSet": "ml:recordSet"},
     "@type": "sc:Dataset", "name": "tides"}
nearMisses:
  - |
    {"@context": "https://schema.org/", "@type": "Dataset", "name": "tides"}
