id: jrid:1451
name: SDMX-JSON data message
description: >-
  Statistical observations with their dimensions, as statistical offices and central banks publish
  them under the SDMX standard.
category: research
extensions: [json]
links:
  spec: https://github.com/sdmx-twg/sdmx-json/blob/HEAD/data-message/tools/schemas/sdmx-json-data-schema.json
syntaxes: [json]
markers:
  - ANY:
      - - { GOTO: data, KEY: dataSets, ISTYPE: list }
        - { GOTO: meta, KEY: prepared, ISTYPE: string }
      - - { KEY: dataSets, ISTYPE: list }
        - { GOTO: header, KEY: prepared, ISTYPE: string }
examples:
  - |
    {"meta": {"id": "1", "prepared": "2020-05-01T12:00:00Z"}, "data": {"dataSets": [],
     "structures": []}}
  - |
    {"header": {"id": "1", "prepared": "2020-05-01T12:00:00Z"}, "dataSets": [], "structure": {}}
nearMisses:
  - |
    {"meta": {"id": "1", "prepared": "2020-05-01T12:00:00Z"}, "data": {"codelists": []}}
