id: jrid:1009
name: Apache Avro schema
description: >-
  The definition of a record or enumeration type for data serialised with Apache Avro.
extensions: [avsc, json]
links:
  spec: https://github.com/apache/avro/blob/HEAD/doc/content/en/docs/1.11.4/Specification/_index.md
syntaxes: [json]
layout: strict
markers:
  - { KEY: name, ISTYPE: string }
  - ANY:
      - - { KEY: type, IS: record }
        - { KEY: fields, ISTYPE: list }
      - - { KEY: type, IS: enum }
        - { KEY: symbols, ISTYPE: list }
examples:
  - |
    {"type": "record", "name": "Reading", "fields": [{"name": "depth", "type": "double"}]}
  - |
    {"type": "enum", "name": "Tide", "symbols": ["EBB", "FLOOD"]}
nearMisses:
  - |
    {"type": "table", "name": "Reading", "fields": [{"name": "depth", "type": "double"}]}
  - |
    {"type": "enum", "name": "Tide", "values": ["EBB", "FLOOD"]}
