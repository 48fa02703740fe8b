id: jrid:0003
name: gocfl config file
description: >-
  The config.json that holds the parameters of an OCFL extension, as gocfl and other OCFL clients
  write it.
category: heritage
extensions: [json]
links:
  spec: https://github.com/OCFL/extensions/blob/HEAD/README.md
syntaxes: [json]
markers:
  # A registered name starts with a number padded to four digits, and a draft's with NNNN.
  - ANY:
      - { KEY: extensionName, STARTSWITH: "00" }
      - { KEY: extensionName, STARTSWITH: NNNN- }
      - { KEY: extensionName, IS: initial }
examples:
  - |
    {"extensionName": "0004-hashed-n-tuple-storage-layout", "tupleSize": 3}
  - |
    {"extensionName": "NNNN-thumbnail", "width": 256}
  - |
    {"extensionName": "initial", "extension": "NNNN-gocfl-extension-manager"}
nearMisses:
  - |
    {"extensionName": "Dark Theme", "publisher": "example"}
