id: jrid:1620
name: Construct 3 Event Sheet
description: >-
  The logic of part of a Construct 3 game, as events with conditions and actions.
category: creative
extensions: [json]
links:
  spec: https://www.construct.net/en/tutorials/constructs-project-format-3275
syntaxes: [json]
markers:
  - ANY:
      - { GOTO: [events, null], KEY: eventType, IS: block }
      - { GOTO: [events, null], KEY: eventType, IS: group }
      - { GOTO: [events, null], KEY: eventType, IS: function-block }
      - { GOTO: [events, null], KEY: eventType, IS: variable }
      - { GOTO: [events, null], KEY: eventType, IS: include }
  - { KEY: sid, ISTYPE: number }
  - { KEY: name, ISTYPE: string }
examples:
  - |
    {"name": "Yard", "events": [{"eventType": "block", "conditions": [], "actions": []}],
     "sid": 279436253}
nearMisses:
  - |
    {"name": "Visit", "events": [{"eventType": "click"}], "sid": 7}
