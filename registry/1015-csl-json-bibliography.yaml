id: jrid:1015
name: CSL-JSON bibliography
description: >-
  A list of references in the data format of the Citation Style Language, as Zotero exports and
  Pandoc reads.
category: heritage
extensions: [json]
mime: [application/vnd.citationstyles.csl+json]
links:
  spec: https://github.com/citation-style-language/schema/blob/HEAD/schemas/input/csl-data.json
syntaxes: [json]
markers:
  - { INDEX: 0, KEY: type, ISTYPE: string }
  # Only "type" and "id" are required, so one of the fields that are CSL's own must be there too.
  - ANY:
      - { INDEX: 0, GOTO: issued, KEY: date-parts, ISTYPE: list }
      - { INDEX: 0, GOTO: accessed, KEY: date-parts, ISTYPE: list }
      - { INDEX: 0, KEY: container-title, ISTYPE: string }
      - { INDEX: 0, GOTO: [author, 0], KEY: family, ISTYPE: string }
examples:
  - |
    [{"id": "tides", "type": "book", "title": "Tide Tables", "issued": {"date-parts": [[1998]]}}]
  - |
    [{"id": "ebb", "type": "article-journal", "title": "Ebb", "container-title": "Example Journal"}]
nearMisses:
  - |
    [{"id": "tides", "type": "book", "title": "Tide Tables", "issued": "1998"}]
