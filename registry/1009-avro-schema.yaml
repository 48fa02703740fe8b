id: jrid:1009
name: Apache Avro schema
description: >-
  The definition of a record or enumeration type for data serialised with Apache Avro.
category: software
extensions: [avsc, json]
links:
  spec: https://github.com/apache/avro/blob/HEAD/doc/content/en/docs/1.11.4/Specification/_index.md
syntaxes: [json]
layout: strict
markers:
  - ANY:
      - - ANY:
            - { KEY: type, IS: record }
            - { KEY: type, IS: enum }
        - { KEY: name, ISTYPE: string }
        - ANY:
            - { KEY: fields, ISTYPE: list }
            - { KEY: symbols, ISTYPE: list }
      # A file that defines several types is a union. The last may use the others.
      - - { INDEX: -1, KEY: type, IS: record }
        - { INDEX: -1, KEY: name, ISTYPE: string }
        - { INDEX: -1, KEY: fields, ISTYPE: list }
examples:
  - |
    ["null", {"type": "record", "name": "Reading", "fields": []}]
  - |
    {"type": "record", "name": "Reading", "fields": [{"name": "depth", "type": "double"}]}
  - |
    {"type": "enum", "name": "Tide", "symbols": ["EBB", "FLOOD"]}
nearMisses:
  - |
    {"type": "table", "name": "Reading", "fields": [{"name": "depth", "type": "double"}]}
  - |
    {"type": "enum", "name": "Tide", "values": ["EBB", "FLOOD"]}
