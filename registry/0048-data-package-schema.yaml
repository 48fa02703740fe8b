id: jrid:0048
name: Data Package Schema (Datapackage.org (Open Knowledge Foundation))
description: >-
  The JSON Schema, or profile, that a Frictionless datapackage.json must follow.
category: research
extensions: [json]
links:
  spec: https://github.com/frictionlessdata/datapackage/blob/HEAD/public/profiles/2.0/datapackage.json
syntaxes: [json]
layout: strict
supersedes: [jrid:0049]
markers:
  - ANY:
      - { KEY: $schema, STARTSWITH: "http://json-schema.org/" }
      - { KEY: $schema, STARTSWITH: "https://json-schema.org/" }
  - { KEY: title, IS: Data Package }
  - { GOTO: properties, KEY: resources, ISTYPE: map }
examples:
  - |
    {
      "$schema": "http://json-schema.org/draft-07/schema#",
      "title": "Data Package",
      "properties": {"resources": {}}
    }
nearMisses:
  - |
    {
      "$schema": "http://json-schema.org/draft-07/schema#",
      "title": "Data Package",
      "properties": {"cone": {}}
    }
