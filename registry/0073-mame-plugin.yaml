id: jrid:0073
name: MAME Plugin (JSON)
description: >-
  The plugin.json that describes a Lua plugin or library for the emulator MAME.
category: creative
extensions: [json]
links:
  spec: https://github.com/mamedev/mame/blob/HEAD/plugins/plugin.schema
  wikidata: http://www.wikidata.org/entity/Q105857365
  archive_team: http://fileformats.archiveteam.org/wiki/MAME
syntaxes: [json]
markers:
  - { GOTO: plugin, KEY: name, ISTYPE: string }
  - { GOTO: plugin, KEY: description, ISTYPE: string }
  - { GOTO: plugin, KEY: version, ISTYPE: string }
  - { GOTO: plugin, KEY: author, ISTYPE: string }
  - ANY:
      - { GOTO: plugin, KEY: type, IS: plugin }
      - { GOTO: plugin, KEY: type, IS: library }
examples:
  - |
    {
      "plugin": {
        "name": "kiln",
        "description": "A timer",
        "version": "0.1",
        "author": "Example",
        "type": "plugin",
        "start": "false"
      }
    }
nearMisses:
  - |
    {
      "plugin": {
        "name": "kiln",
        "description": "A theme",
        "version": "0.1",
        "author": "Example",
        "type": "theme"
      }
    }
