id: jrid:1726
name: 1Password Unencrypted Export
description: >-
  The logins, notes and documents of a 1Password account. Nothing in it is encrypted.
category: personal
extensions: [1pux]
versionAt: version
links:
  spec: https://github.com/keepassxreboot/keepassxc/blob/HEAD/src/format/OPUXReader.cpp
syntaxes: [json]
container:
  member: export.attributes
  requires: export.data
markers:
  - { KEY: description, STARTSWITH: 1Password }
examples:
  - |
    {"version": 3, "description": "1Password Unencrypted Export"}
nearMisses:
  - |
    {"version": 3, "description": "An export"}
