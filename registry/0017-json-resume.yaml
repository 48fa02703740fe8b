id: jrid:0017
name: Open Resume Document
description: >-
  A curriculum vitae in the JSON Resume schema, from which themes render pages and PDFs.
category: personal
extensions: [json, yaml, yml]
links:
  spec: https://github.com/jsonresume/resume-schema/blob/HEAD/schema.json
syntaxes: [json, yaml]
markers:
  - { GOTO: basics, KEY: name, ISTYPE: string }
  - ANY:
      - { KEY: work, ISTYPE: list }
      - { KEY: education, ISTYPE: list }
      - { KEY: skills, ISTYPE: list }
examples:
  - |
    {"basics": {"name": "Example", "label": "Potter"}, "work": [{"position": "Glazer"}]}
nearMisses:
  - |
    {"basics": ["clay", "water"], "work": true, "education": false}
