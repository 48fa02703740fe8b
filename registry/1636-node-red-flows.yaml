id: jrid:1636
name: Node-RED Flows
description: >-
  The nodes of one or more Node-RED flows and the wires between them, as its editor saves or
  exports them.
category: software
extensions: [json]
links:
  spec: https://github.com/node-red/node-red.github.io/blob/09a2a18d170ad5d2fcaec92df30367383fd9e9c9/docs/api/admin/types.md
syntaxes: [json]
markers:
  - { INDEX: 0, KEY: id, ISTYPE: string }
  - { INDEX: 0, KEY: type, ISTYPE: string }
  # Tabs, groups and configuration nodes have no wires, and may stand at either end.
  - ANY:
      - { INDEX: 1, KEY: wires, ISTYPE: list }
      - { INDEX: 2, KEY: wires, ISTYPE: list }
      - { INDEX: -1, KEY: wires, ISTYPE: list }
      - { INDEX: -2, KEY: wires, ISTYPE: list }
      - { INDEX: -3, KEY: wires, ISTYPE: list }
      - { INDEX: -5, KEY: wires, ISTYPE: list }
      - { INDEX: -10, KEY: wires, ISTYPE: list }
examples:
  - |
    [{"id": "a1", "type": "tab", "label": "Kiln"}, {"id": "b2", "type": "inject", "z": "a1",
     "wires": [[]]}]
  - |
    [{"id": "b2", "type": "debug", "wires": []}]
nearMisses:
  - |
    [{"id": "a1", "type": "tab", "label": "Kiln"}]
