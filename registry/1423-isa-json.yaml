id: jrid:1423
name: ISA-JSON
description: >-
  The design, samples and assays of a life science investigation, in the Investigation, Study,
  Assay model.
category: research
extensions: [json]
links:
  spec: https://github.com/ISA-tools/isa-rwval/blob/HEAD/isatools/resources/schemas/isa_model_version_1_0_schemas/core/investigation_schema.json
syntaxes: [json]
supersedes: [jrid:0009]
markers:
  - ANY:
      - - { KEY: studies, ISTYPE: list }
        - { KEY: ontologySourceReferences, ISTYPE: list, NEAR: either }
      # Some repositories wrap it.
      - - { GOTO: investigation, KEY: studies, ISTYPE: list }
        - { GOTO: investigation, KEY: ontologySourceReferences, ISTYPE: list }
examples:
  - |
    {"identifier": "I1", "ontologySourceReferences": [], "studies": [{"identifier": "S1",
     "assays": []}]}
  - |
    {"investigation": {"identifier": "I1", "ontologySourceReferences": [], "studies": []}}
nearMisses:
  - |
    {"identifier": "I1", "studies": [{"identifier": "S1"}]}
