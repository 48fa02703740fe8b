id: jrid:1010
name: Apache Avro protocol
description: >-
  The types and messages of a remote procedure call interface in Apache Avro.
category: software
extensions: [avpr, json]
links:
  spec: https://github.com/apache/avro/blob/HEAD/doc/content/en/docs/1.11.4/Specification/_index.md
syntaxes: [json]
supersedes: [jrid:1009]
markers:
  - { KEY: protocol, ISTYPE: string }
  # The rest is optional, but "protocol" alone says nothing. Avro's tools write all three.
  - { KEY: types, ISTYPE: list }
  - ANY:
      - { KEY: messages, ISTYPE: map }
      - { KEY: namespace, ISTYPE: string }
examples:
  - |
    {"protocol": "Gauge", "types": [{"type": "record", "name": "Reading", "fields": []}],
     "messages": {"read": {"request": [], "response": "Reading"}}}
nearMisses:
  - |
    {"protocol": "mqtt", "messages": {"read": "gauge/read"}}
