id: jrid:0051
name: Data Package Table Schema (Datapackage.org (Open Knowledge Foundation))
description: >-
  The JSON Schema, or profile, that a Frictionless table schema must follow.
category: research
extensions: [json]
links:
  spec: https://github.com/frictionlessdata/datapackage/blob/HEAD/public/profiles/2.0/tableschema.json
syntaxes: [json]
layout: strict
markers:
  - ANY:
      - { KEY: $schema, STARTSWITH: "http://json-schema.org/" }
      - { KEY: $schema, STARTSWITH: "https://json-schema.org/" }
  - { KEY: title, IS: Table Schema }
  - { GOTO: properties, KEY: fields, ISTYPE: map }
examples:
  - |
    {
      "$schema": "http://json-schema.org/draft-07/schema#",
      "title": "Table Schema",
      "properties": {"fields": {}}
    }
nearMisses:
  - |
    {
      "$schema": "http://json-schema.org/draft-07/schema#",
      "title": "Table Schema",
      "properties": {"cone": {}}
    }
