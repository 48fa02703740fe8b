id: jrid:1514
name: The Update Framework (TUF) Metadata
description: >-
  The signed root, targets, snapshot or timestamp file of a repository of software updates.
category: security
extensions: [json]
versionAt: [signed, spec_version]
links:
  spec: https://github.com/theupdateframework/python-tuf/blob/4abccdcf2ea89f10e92628d4def074257c461af9/tuf/api/_payload.py
syntaxes: [json]
markers:
  - ANY:
      - { GOTO: signed, KEY: _type, IS: root }
      - { GOTO: signed, KEY: _type, IS: targets }
      - { GOTO: signed, KEY: _type, IS: snapshot }
      - { GOTO: signed, KEY: _type, IS: timestamp }
  - { GOTO: signed, KEY: expires, ISTYPE: string }
examples:
  - |
    {"signatures": [], "signed": {"_type": "root", "expires": "2030-01-01T00:00:00Z", "keys": {}}}
  - |
    {"signatures": [], "signed": {"_type": "targets", "expires": "2030-01-01T00:00:00Z"}}
  - |
    {"signatures": [], "signed": {"_type": "snapshot", "expires": "2030-01-01T00:00:00Z"}}
  - |
    {"signatures": [], "signed": {"_type": "timestamp", "expires": "2030-01-01T00:00:00Z"}}
nearMisses:
  - |
    {"signatures": [], "signed": {"_type": "layout", "expires": "2030-01-01T00:00:00Z", "steps": []}}
