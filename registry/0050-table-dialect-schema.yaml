id: jrid:0050
name: Data Package Table Dialect (Datapackage.org (Open Knowledge Foundation))
description: >-
  The JSON Schema, or profile, that a Frictionless table dialect must follow.
category: research
extensions: [json]
links:
  spec: https://github.com/frictionlessdata/datapackage/blob/HEAD/public/profiles/2.0/tabledialect.json
syntaxes: [json]
layout: strict
markers:
  - ANY:
      - { KEY: $schema, STARTSWITH: "http://json-schema.org/" }
      - { KEY: $schema, STARTSWITH: "https://json-schema.org/" }
  - { KEY: title, IS: Table Dialect }
  - { GOTO: properties, KEY: delimiter, ISTYPE: map }
examples:
  - |
    {
      "$schema": "http://json-schema.org/draft-07/schema#",
      "title": "Table Dialect",
      "properties": {"delimiter": {}}
    }
nearMisses:
  - |
    {
      "$schema": "http://json-schema.org/draft-07/schema#",
      "title": "Table Dialect",
      "properties": {"cone": {}}
    }
