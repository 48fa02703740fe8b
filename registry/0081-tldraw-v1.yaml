id: jrid:0081
name: Tldraw v1
description: >-
  A drawing saved by the whiteboard tldraw, whose records follow version 1 of its schema format.
category: creative
extensions: [tldr]
mime: [application/vnd.tldraw+json]
links:
  spec: https://github.com/tldraw/tldraw/blob/HEAD/packages/tldraw/src/lib/utils/tldr/file.ts
  wikidata: http://www.wikidata.org/entity/Q137039604
  archive_team: http://fileformats.archiveteam.org/wiki/Tldraw
syntaxes: [json]
markers:
  - { KEY: tldrawFileFormatVersion, ISTYPE: integer }
  - { GOTO: schema, KEY: schemaVersion, IS: 1 }
  - { KEY: records, ISTYPE: list }
examples:
  - |
    {
      "tldrawFileFormatVersion": 1,
      "schema": {"schemaVersion": 1, "storeVersion": 4},
      "records": []
    }
nearMisses:
  - |
    {"tldrawFileFormatVersion": 1, "schema": {"schemaVersion": 2, "sequences": {}}, "records": []}
