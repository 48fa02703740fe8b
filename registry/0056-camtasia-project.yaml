id: jrid:0056
name: Camtasia TSCPROJ file
description: >-
  A video editing project of TechSmith's Camtasia, version 9 or later, with its media list and
  timeline.
category: creative
extensions: [tscproj]
versionAt: version
links:
  spec: https://github.com/twardoch/camtasio/blob/HEAD/ref/docs/tscproj-format.md
  wikidata: http://www.wikidata.org/entity/Q105851526
syntaxes: [json]
markers:
  - { GOTO: authoringClientName, KEY: name, ISTYPE: string }
  - { KEY: editRate, ISTYPE: number }
examples:
  - |
    {
      "version": "9.0",
      "editRate": 30,
      "authoringClientName": {"name": "Camtasia"},
      "timeline": {}
    }
nearMisses:
  - |
    {"title": "Kiln", "width": 1280.0, "height": 720.0, "editRate": 30, "timeline": {}}
