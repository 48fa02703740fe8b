id: jrid:0026
name: Parcore Schema Document
description: >-
  One of the JSON Schemas of Preservation Action Registries (PAR), which describe formats, tools
  and preservation actions.
category: heritage
extensions: [json]
links:
  spec: https://github.com/ffdev-info/jsonid-integration-files/blob/HEAD/json/parcore/parcore-formats.json
syntaxes: [json]
markers:
  - ANY:
      - { KEY: $schema, STARTSWITH: "http://json-schema.org/" }
      - { KEY: $schema, STARTSWITH: "https://json-schema.org/" }
  - { KEY: $id, STARTSWITH: "http://www.parcore.org/schema/" }
examples:
  - |
    {
      "$id": "http://www.parcore.org/schema/tool.json/#",
      "$schema": "http://json-schema.org/draft-06/schema#",
      "type": "object"
    }
nearMisses:
  - |
    {
      "$id": "https://example.org/tool.json",
      "$schema": "http://json-schema.org/draft-07/schema#",
      "$ref": "http://www.parcore.org/schema/tool.json/#"
    }
