id: jrid:1545
name: Experience API (xAPI) Statement
description: >-
  A record that someone did something in a course or other learning activity, or a list of them, as
  a learning record store keeps it.
category: web
extensions: [json]
links:
  spec: https://github.com/yetanalytics/xapi-schema/blob/f045cdb9e8fc23ec90d4ee043fdea7b6613667d1/src/xapi_schema/spec.cljc
syntaxes: [json]
markers:
  - ANY:
      - - { KEY: actor, ISTYPE: map }
        - { GOTO: verb, KEY: id, STARTSWITH: http }
        - { KEY: object, ISTYPE: map }
      - - { INDEX: 0, KEY: actor, ISTYPE: map }
        - { INDEX: 0, GOTO: verb, KEY: id, STARTSWITH: http }
        - { INDEX: 0, KEY: object, ISTYPE: map }
      - - { GOTO: [statements, 0], KEY: actor, ISTYPE: map }
        - { GOTO: [statements, 0, verb], KEY: id, STARTSWITH: http }
        - { GOTO: [statements, 0], KEY: object, ISTYPE: map }
examples:
  - |
    {"actor": {"name": "A"}, "verb": {"id": "https://example.org/fired"}, "object": {"id": "urn:x:1"}}
  - |
    [{"actor": {"name": "A"}, "verb": {"id": "https://example.org/fired"}, "object": {"id": "urn:x:1"}}]
  - |
    {"statements": [{"actor": {}, "verb": {"id": "https://example.org/fired"}, "object": {}}]}
nearMisses:
  - |
    {"actor": {"id": "https://example.org/a"}, "verb": "post", "object": {"id": "urn:x:1"}}
