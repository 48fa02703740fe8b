id: jrid:1016
name: CSL-JSON item
description: >-
  One reference in the data format of the Citation Style Language, as DOI resolvers return it.
category: heritage
extensions: [json]
mime: [application/vnd.citationstyles.csl+json]
links:
  spec: https://github.com/citation-style-language/schema/blob/HEAD/schemas/input/csl-data.json
syntaxes: [json, jsonl]
layout: strict
markers:
  - { KEY: type, ISTYPE: string }
  # Only "type" and "id" are required, so one of the fields that are CSL's own must be there too.
  - ANY:
      - { GOTO: issued, KEY: date-parts, ISTYPE: list }
      - { GOTO: accessed, KEY: date-parts, ISTYPE: list }
      - { KEY: container-title, ISTYPE: string }
      - { GOTO: [author, 0], KEY: family, ISTYPE: string }
examples:
  - |
    {"id": "tides", "type": "book", "title": "Tide Tables", "issued": {"date-parts": [[1998]]}}
  - |
    {"id": "ebb", "type": "article-journal", "title": "Ebb", "container-title": "Example Journal"}
nearMisses:
  - |
    {"id": "tides", "type": "book", "title": "Tide Tables", "issued": "1998"}
