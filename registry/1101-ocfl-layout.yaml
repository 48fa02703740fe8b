id: jrid:1101
name: OCFL Storage Root Layout
description: >-
  The ocfl_layout.json of an OCFL storage root, which names the extension that maps object
  identifiers to folders.
category: heritage
extensions: [json]
links:
  spec: https://github.com/OCFL/spec/blob/main/1.1/spec/index.md
syntaxes: [json]
markers:
  # Extension names start with four digits, or NNNN until they are registered.
  - { KEY: extension, REGEX: "^([0-9]{4}|NNNN)-[a-z]" }
  - { KEY: description, ISTYPE: string }
examples:
  - |
    {"extension": "0004-hashed-n-tuple-storage-layout", "description": "Three tuples of three"}
  - |
    {"extension": "NNNN-pairtree-storage-layout", "description": "Pairtree"}
nearMisses:
  - |
    {"extension": "tiff", "description": "Tagged image"}
  - |
    {"extensionName": "0004-hashed-n-tuple-storage-layout", "tupleSize": 3}
