id: jrid:0077
name: Citation Style Language Input Data Schema
description: >-
  The JSON Schema for CSL-JSON, the bibliographic records that Citation Style Language processors
  read.
category: heritage
extensions: [json]
links:
  spec: https://github.com/citation-style-language/schema/blob/HEAD/schemas/input/csl-data.json
syntaxes: [json]
markers:
  - ANY:
      - { KEY: $schema, STARTSWITH: "http://json-schema.org/" }
      - { KEY: $schema, STARTSWITH: "https://json-schema.org/" }
  - { KEY: $id, STARTSWITH: "https://resource.citationstyles.org/schema/" }
  - { KEY: $id, ENDSWITH: /csl-data.json }
examples:
  - |
    {
      "$schema": "http://json-schema.org/draft-07/schema#",
      "$id": "https://resource.citationstyles.org/schema/v1.0/input/json/csl-data.json"
    }
nearMisses:
  - |
    {
      "$schema": "http://json-schema.org/draft-07/schema#",
      "$id": "https://resource.citationstyles.org/schema/v1.0/input/json/csl-citation.json"
    }
