id: jrid:0066
name: QMK Firmware Keymap
description: >-
  The layers of key codes for a keyboard that runs QMK firmware, as QMK Configurator exports them.
category: software
extensions: [json]
links:
  spec: https://github.com/qmk/qmk_firmware/blob/HEAD/data/schemas/keymap.jsonschema
  wikidata: http://www.wikidata.org/entity/Q105857362
syntaxes: [json]
markers:
  - { KEY: layers, ISTYPE: list }
  - ANY:
      - { KEY: layout, STARTSWITH: LAYOUT }
      - - { KEY: layout, ISTYPE: string }
        - { KEY: keyboard, ISTYPE: string }
        - { KEY: keymap, ISTYPE: string }
examples:
  - |
    {"layout": "LAYOUT_ortho_1x1", "layers": [["KC_A"]]}
  - |
    {"keyboard": "example", "keymap": "default", "layout": "KEYMAP", "layers": [["KC_A"]]}
nearMisses:
  - |
    {"layout": "grid", "layers": [["water"]]}
