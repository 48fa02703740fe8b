id: jrid:0085
name: Vega visualization definition
description: >-
  A chart in the Vega grammar, which declares its data, scales and marks.
category: research
extensions: [json]
links:
  spec: https://github.com/vega/vega/blob/HEAD/docs/docs/specification.md
  wikidata: https://www.wikidata.org/entity/Q105857352
  archive_team: http://fileformats.archiveteam.org/wiki/Vega
syntaxes: [json, yaml]
layout: strict
markers:
  - ANY:
      - { KEY: $schema, STARTSWITH: "https://vega.github.io/schema/vega/" }
      # $schema is optional.
      - - { KEY: data, ISTYPE: list }
        - { KEY: scales, ISTYPE: list }
        - { KEY: marks, ISTYPE: list }
examples:
  - |
    {
      "$schema": "https://vega.github.io/schema/vega/v5.json",
      "width": 400,
      "marks": []
    }
  - |
    {
      "data": [{"name": "firings"}],
      "scales": [{"name": "x"}],
      "marks": [{"type": "rect"}]
    }
nearMisses:
  - |
    {
      "$schema": "https://vega.github.io/schema/vega-lite/v5.json",
      "data": {},
      "mark": "bar"
    }
