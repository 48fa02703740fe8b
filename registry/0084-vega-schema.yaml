id: jrid:0084
name: Vega visualization specification language schema
description: >-
  The JSON Schema that Vega visualisations follow. It is not itself a chart.
category: research
extensions: [json]
links:
  spec: https://github.com/vega/schema/blob/HEAD/vega/v5.json
  wikidata: https://www.wikidata.org/entity/Q105857352
  archive_team: http://fileformats.archiveteam.org/wiki/Vega
syntaxes: [json]
markers:
  - ANY:
      - { KEY: $schema, STARTSWITH: "http://json-schema.org/" }
      - { KEY: $schema, STARTSWITH: "https://json-schema.org/" }
  # Some releases put their number in the title.
  - { KEY: title, STARTSWITH: "Vega ", ENDSWITH: Visualization Specification Language }
examples:
  - |
    {
      "$schema": "http://json-schema.org/draft-07/schema#",
      "title": "Vega Visualization Specification Language",
      "definitions": {}
    }
nearMisses:
  - |
    {
      "$schema": "http://json-schema.org/draft-07/schema#",
      "title": "Vega theme",
      "definitions": {}
    }
