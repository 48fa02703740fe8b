id: jrid:0040
name: JSON API
description: >-
  A request or response that follows JSON:API, in which resources have a type, an id and
  attributes.
category: web
extensions: [json]
mime: [application/vnd.api+json]
versionAt: [jsonapi, version]
links:
  spec: https://github.com/json-api/json-api/blob/HEAD/_format/1.1/index.md
  archive_team: http://fileformats.archiveteam.org/wiki/JSON_API
syntaxes: [json]
layout: strict
markers:
  - ANY:
      - { GOTO: jsonapi, KEY: version, STARTSWITH: "1." }
      # The jsonapi member is optional.
      - - { GOTO: data, KEY: type, ISTYPE: string }
        - { GOTO: data, KEY: attributes, ISTYPE: map }
        - { GOTO: data, KEY: relationships, ISTYPE: map }
      - - { GOTO: [data, 0], KEY: type, ISTYPE: string }
        - { GOTO: [data, 0], KEY: attributes, ISTYPE: map }
        - { GOTO: [data, 0], KEY: relationships, ISTYPE: map }
examples:
  - |
    {"jsonapi": {"version": "1.1"}, "data": []}
  - |
    {"data": {"type": "kilns", "id": "1", "attributes": {}, "relationships": {}}}
  - |
    {"data": [{"type": "kilns", "id": "1", "attributes": {}, "relationships": {}}]}
nearMisses:
  - |
    {"jsonapi": {"enabled": true}}
  - |
    {"data": {"type": "chart", "attributes": {"width": 400}}}
