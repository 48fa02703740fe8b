id: jrid:1530
name: SDMX-JSON Structure Message
description: >-
  The code lists, concepts and data structures by which statistical data in SDMX is understood.
category: government
extensions: [json]
links:
  spec: https://github.com/sdmx-twg/sdmx-json/blob/faa661d2247b9914052c76a5dabafd5990493f5a/structure-message/tools/schemas/sdmx-json-structure-schema.json
syntaxes: [json]
markers:
  - { GOTO: meta, KEY: prepared, ISTYPE: string }
  - { GOTO: [data, null, 0], KEY: agencyID, ISTYPE: string }
  - ANY:
      - { GOTO: data, KEY: dataStructures, ISTYPE: list }
      - { GOTO: data, KEY: dataflows, ISTYPE: list }
      - { GOTO: data, KEY: codelists, ISTYPE: list }
      - { GOTO: data, KEY: conceptSchemes, ISTYPE: list }
      - { GOTO: data, KEY: categorySchemes, ISTYPE: list }
examples:
  - |
    {"meta": {"prepared": "2024-05-01T09:00:00Z"},
     "data": {"codelists": [{"id": "CL_CLAY", "agencyID": "EXAMPLE"}]}}
nearMisses:
  - |
    {"meta": {"prepared": "2024-05-01T09:00:00Z"}, "data": {"structures": [], "dataSets": []}}
