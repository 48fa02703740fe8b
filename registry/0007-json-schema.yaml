id: jrid:0007
name: json schema document
description: >-
  A JSON Schema of any draft: a description of the shape that other documents must have.
category: web
extensions: [json, yaml, yml]
mime: [application/schema+json]
links:
  spec: https://github.com/json-schema-org/json-schema-spec/blob/HEAD/specs/jsonschema-core.md
syntaxes: [json, yaml]
layout: strict
# To a signature, the schema of one of these formats looks like the format.
supersedes:
  [
    jrid:0003,
    jrid:0004,
    jrid:0013,
    jrid:0025,
    jrid:0040,
    jrid:1039,
    jrid:1042,
    jrid:1049,
    jrid:1500,
  ]
markers:
  # A schema names a meta-schema at json-schema.org. Any other $schema marks a document that
  # follows a schema. Writers that sort keys put the root's own after long definitions.
  - ANY:
      - { KEY: $schema, STARTSWITH: "http://json-schema.org/", NEAR: either }
      - { KEY: $schema, STARTSWITH: "https://json-schema.org/", NEAR: either }
      # $schema is optional.
      - [{ KEY: type, IS: object, NEAR: either }, { KEY: properties, ISTYPE: map }]
      - - ANY:
            - { KEY: $id, EXISTS: null }
            - { KEY: $ref, EXISTS: null }
            - { KEY: required, EXISTS: null }
            - { KEY: additionalProperties, EXISTS: null }
            - { KEY: allOf, EXISTS: null }
            - { KEY: anyOf, EXISTS: null }
            - { KEY: oneOf, EXISTS: null }
          NEAR: either
        - ANY:
            - {
                GOTO: [properties, null],
                KEY: type,
                REGEX: "^(object|array|string|integer|number|boolean)$",
              }
            - {
                GOTO: [definitions, null],
                KEY: type,
                REGEX: "^(object|array|string|integer|number|boolean)$",
              }
            - {
                GOTO: [$defs, null],
                KEY: type,
                REGEX: "^(object|array|string|integer|number|boolean)$",
              }
examples:
  - |
    {
      "$schema": "http://json-schema.org/draft-04/schema#",
      "type": "object"
    }
  - |
    {
      "$schema": "https://json-schema.org/draft/2020-12/schema",
      "type": "string"
    }
  - |
    $schema: http://json-schema.org/draft-07/schema#
    type: array
  - |
    {
      "type": "object",
      "properties": {"cone": {"type": "integer"}}
    }
  - |
    {
      "$ref": "#/$defs/kiln",
      "$defs": {"kiln": {"type": "string"}}
    }
nearMisses:
  - |
    {
      "required": true,
      "properties": {"cone": {"type": "keyword"}}
    }
  - |
    {
      "$schema": "https://json.schemastore.org/tsconfig",
      "compilerOptions": {}
    }
  - |
    {
      "tool": "kiln",
      "input": {"$schema": "http://json-schema.org/draft-07/schema#"}
    }
