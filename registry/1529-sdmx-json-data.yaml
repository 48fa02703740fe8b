id: jrid:1529
name: SDMX-JSON Data Message
description: >-
  Statistical observations with their dimensions, as central banks and statistical offices serve
  them.
category: government
extensions: [json]
links:
  spec: https://github.com/sdmx-twg/sdmx-json/blob/faa661d2247b9914052c76a5dabafd5990493f5a/data-message/tools/schemas/sdmx-json-data-schema.json
syntaxes: [json]
markers:
  - ANY:
      - - { GOTO: meta, KEY: prepared, ISTYPE: string }
        - { GOTO: data, KEY: dataSets, ISTYPE: list }
      - - { GOTO: header, KEY: prepared, ISTYPE: string }
        - { KEY: dataSets, ISTYPE: list }
examples:
  - |
    {"meta": {"id": "1", "prepared": "2024-05-01T09:00:00Z"}, "data": {"structures": [], "dataSets": []}}
  - |
    {"header": {"id": "1", "prepared": "2024-05-01T09:00:00Z"}, "dataSets": [], "structure": {}}
nearMisses:
  - |
    {"meta": {"title": "Firings"}, "data": {"dataSets": [{"label": "Cone", "values": [6]}]}}
