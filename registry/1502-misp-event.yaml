id: jrid:1502
name: MISP Event
description: >-
  An incident or report with its indicators, as the MISP threat sharing platform exports it.
category: security
extensions: [json]
links:
  spec: https://github.com/MISP/PyMISP/blob/99a1c797dd898470575d37ebab1eace6f12aded8/pymisp/data/schema.json
syntaxes: [json]
markers:
  - ANY:
      - - ANY:
            - { GOTO: Event, KEY: threat_level_id, EXISTS: null }
            - { GOTO: Event, KEY: publish_timestamp, EXISTS: null }
        - { GOTO: Event, KEY: info, ISTYPE: string }
      - - { GOTO: [response, 0, Event], KEY: threat_level_id, EXISTS: null }
        - { GOTO: [response, 0, Event], KEY: info, ISTYPE: string }
      # PyMISP leaves out the wrapper, and can sort these keys after the attributes.
      - - { KEY: threat_level_id, EXISTS: null, NEAR: end }
        - { KEY: info, ISTYPE: string, NEAR: end }
        - { KEY: analysis, EXISTS: null, NEAR: end }
examples:
  - |
    {"Event": {"info": "Forged invoices", "threat_level_id": "3", "Attribute": []}}
  - |
    {"response": [{"Event": {"info": "Forged invoices", "threat_level_id": "3"}}]}
  - |
    {"Attribute": [], "analysis": "1", "info": "Forged invoices", "threat_level_id": "3"}
nearMisses:
  - |
    {"Event": {"info": "Open day", "level": "3"}}
