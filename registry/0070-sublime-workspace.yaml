id: jrid:0070
name: Sublime Text Workspace
description: >-
  The state of a Sublime Text project's window: open files, unsaved text and search history.
category: software
extensions: [sublime-workspace]
links:
  spec: https://github.com/ffdev-info/jsonid-integration-files/blob/HEAD/json/sublimetext/sublimetext-workspace.json
  wikidata: http://www.wikidata.org/entity/Q105851929
syntaxes: [json]
layout: strict
markers:
  # These come first; the buffers can be long.
  - { GOTO: auto_complete, KEY: selected_items, ISTYPE: list }
  - { KEY: buffers, ISTYPE: list }
examples:
  - |
    {
      "auto_complete": {"selected_items": []},
      "buffers": [],
      "project": "kiln.sublime-project"
    }
nearMisses:
  - |
    {
      "auto_complete": true,
      "buffers": []
    }
