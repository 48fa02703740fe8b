id: jrid:1052
name: MARC-in-JSON
description: >-
  A MARC catalogue record with its leader and fields, as marc4j and other MARC libraries write it.
  A list or a file in JSON Lines holds many.
category: heritage
extensions: [json, jsonl]
links:
  spec: https://github.com/marc4j/marc4j/blob/HEAD/src/org/marc4j/MarcJsonWriter.java
syntaxes: [json, jsonl]
markers:
  # A leader has 24 characters, and starts with the record's length or with blanks in its place.
  - ANY:
      - - { KEY: leader, REGEX: "^[0-9 ]{5}[a-z ]" }
        - { KEY: fields, ISTYPE: list }
      - - { INDEX: 0, KEY: leader, REGEX: "^[0-9 ]{5}[a-z ]" }
        - { INDEX: 0, KEY: fields, ISTYPE: list }
examples:
  - |
    [{"leader": "00000nam a2200000 a 4500", "fields": [{"001": "1"}]}]
  - |
    {"leader": "00000nam a2200000 a 4500", "fields": [{"001": "1"}]}
  - |
    {"leader": "00000nam a2200000 a 4500", "fields": [{"001": "1"}]}
    {"leader": "00000nam a2200000 a 4500", "fields": [{"001": "2"}]}
nearMisses:
  - |
    {"leader": "Harbour Group", "fields": ["hydrology"]}
