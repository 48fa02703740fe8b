id: jrid:0066
name: QMK Firmware Keymap
links:
  wikidata: http://www.wikidata.org/entity/Q105857362
markers:
  - { KEY: version, ISTYPE: integer }
  - { KEY: notes, ISTYPE: string }
  - { KEY: keymap, ISTYPE: string }
  - { KEY: keyboard, ISTYPE: string }
  - { KEY: layout, ISTYPE: string }
  - { KEY: layers, ISTYPE: list }
  - { KEY: author, ISTYPE: string }
