id: jrid:0049
name: Data Package Resource Schema (Datapackage.org (Open Knowledge Foundation))
description: >-
  The JSON Schema, or profile, that a Frictionless data resource must follow.
category: research
extensions: [json]
links:
  spec: https://github.com/frictionlessdata/datapackage/blob/HEAD/public/profiles/2.0/dataresource.json
syntaxes: [json]
layout: strict
supersedes: [jrid:0050, jrid:0051]
markers:
  - ANY:
      - { KEY: $schema, STARTSWITH: "http://json-schema.org/" }
      - { KEY: $schema, STARTSWITH: "https://json-schema.org/" }
  - { KEY: title, IS: Data Resource }
  - { GOTO: properties, KEY: path, ISTYPE: map }
examples:
  - |
    {
      "$schema": "http://json-schema.org/draft-07/schema#",
      "title": "Data Resource",
      "properties": {"path": {}}
    }
nearMisses:
  - |
    {
      "$schema": "http://json-schema.org/draft-07/schema#",
      "title": "Data Resource",
      "properties": {"cone": {}}
    }
