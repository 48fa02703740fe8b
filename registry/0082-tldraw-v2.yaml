id: jrid:0082
name: Tldraw v2
description: >-
  A drawing saved by the whiteboard tldraw, whose records follow version 2 of its schema format.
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
  - { GOTO: schema, KEY: schemaVersion, IS: 2 }
  - { KEY: records, ISTYPE: list }
examples:
  - |
    {"tldrawFileFormatVersion": 1, "schema": {"schemaVersion": 2, "sequences": {}}, "records": []}
nearMisses:
  - |
    {
      "tldrawFileFormatVersion": 1,
      "schema": {"schemaVersion": 1, "storeVersion": 4},
      "records": []
    }
