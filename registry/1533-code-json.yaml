id: jrid:1533
name: US Federal Source Code Inventory (code.json)
description: >-
  The list of software that a United States agency has made, or one project's part of it, after the
  Code.gov schema.
category: government
extensions: [json]
links:
  spec: https://github.com/GSA/code-gov-data/blob/08a3dda8db23029381b63e0e9d3f2d750eee1a8b/schemas/schema-2.0.0.json
syntaxes: [json]
markers:
  - ANY:
      - - { GOTO: [releases, 0, permissions], KEY: usageType, EXISTS: null }
        - { GOTO: [releases, 0], KEY: laborHours, EXISTS: null }
      - - { GOTO: permissions, KEY: usageType, EXISTS: null }
        - { KEY: laborHours, EXISTS: null }
      - - { INDEX: 0, GOTO: permissions, KEY: usageType, EXISTS: null }
        - { INDEX: 0, KEY: laborHours, EXISTS: null }
examples:
  - |
    {"agency": "EXAMPLE", "version": "2.0.0",
     "releases": [{"name": "kiln", "permissions": {"usageType": "openSource"}, "laborHours": 40}]}
  - |
    {"name": "kiln", "permissions": {"usageType": "openSource"}, "laborHours": 40}
  - |
    [{"name": "kiln", "permissions": {"usageType": "openSource"}, "laborHours": 40}]
nearMisses:
  - |
    {"name": "Reline the kiln", "permissions": {"edit": true}, "laborHours": 40}
