id: jrid:0019
name: JSON Patch
description: >-
  A list of operations that change a JSON document, each aimed at a JSON Pointer.
category: web
extensions: [json, json-patch, yaml, yml]
mime: [application/json-patch+json]
links:
  spec: https://github.com/SchemaStore/schemastore/blob/HEAD/src/schemas/json/json-patch.json
  wikidata: http://www.wikidata.org/entity/Q28449155
  archive_team: http://fileformats.archiveteam.org/wiki/JSON_Patch
  rfc: https://datatracker.ietf.org/doc/html/rfc6902
syntaxes: [json, yaml]
layout: strict
markers:
  - ANY:
      - { INDEX: 0, KEY: op, IS: add }
      - { INDEX: 0, KEY: op, IS: remove }
      - { INDEX: 0, KEY: op, IS: replace }
      - { INDEX: 0, KEY: op, IS: move }
      - { INDEX: 0, KEY: op, IS: copy }
      - { INDEX: 0, KEY: op, IS: test }
  - ANY:
      - { INDEX: 0, KEY: path, STARTSWITH: / }
      - { INDEX: 0, KEY: path, IS: "" }
examples:
  - |
    [{"op": "replace", "path": "/cone", "value": 6}]
  - |
    [{"op": "add", "path": "", "value": {}}]
  - |
    - op: remove
      path: /cone
nearMisses:
  - |
    [{"op": "mkdir", "path": "/kiln"}]
  - |
    [{"op": "copy", "path": "kiln.txt"}]
