id: jrid:0076
name: Citation Style Language Citation (CSL-JSON) Schema
description: >-
  The JSON Schema for a citation that a word processor passes to a Citation Style Language
  processor.
category: heritage
extensions: [json]
links:
  spec: https://github.com/citation-style-language/schema/blob/HEAD/schemas/input/csl-citation.json
syntaxes: [json]
supersedes: [jrid:0077]
markers:
  - ANY:
      - { KEY: $schema, STARTSWITH: "http://json-schema.org/" }
      - { KEY: $schema, STARTSWITH: "https://json-schema.org/" }
  - { KEY: $id, STARTSWITH: "https://resource.citationstyles.org/schema/" }
  - { KEY: $id, ENDSWITH: /csl-citation.json }
examples:
  - |
    {
      "$schema": "http://json-schema.org/draft-07/schema#",
      "$id": "https://resource.citationstyles.org/schema/v1.0/input/json/csl-citation.json"
    }
nearMisses:
  - |
    {
      "$schema": "http://json-schema.org/draft-07/schema#",
      "$id": "https://resource.citationstyles.org/schema/v1.0/input/json/csl-data.json"
    }
