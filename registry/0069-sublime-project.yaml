id: jrid:0069
name: Sublime Text Project
description: >-
  A Sublime Text project: the folders that it shows, with their filters, settings and build
  systems.
category: software
extensions: [sublime-project]
links:
  spec: https://github.com/sublimelsp/LSP-json/blob/HEAD/schemas/sublime-project.json
  wikidata: http://www.wikidata.org/entity/Q105852854
syntaxes: [json]
comments: true
markers:
  - { GOTO: [folders, 0], KEY: path, ISTYPE: string }
  # A Visual Studio Code workspace is also a list of folders with paths.
  - ANY:
      - { KEY: build_systems, ISTYPE: list }
      - { GOTO: [folders, null], KEY: file_exclude_patterns, EXISTS: null }
      - { GOTO: [folders, null], KEY: folder_exclude_patterns, EXISTS: null }
      - { GOTO: [folders, null], KEY: file_include_patterns, EXISTS: null }
      - { GOTO: [folders, null], KEY: folder_include_patterns, EXISTS: null }
      - { GOTO: [folders, null], KEY: binary_file_patterns, EXISTS: null }
      - { GOTO: [folders, null], KEY: index_exclude_patterns, EXISTS: null }
      - { GOTO: [folders, null], KEY: follow_symlinks, EXISTS: null }
      - { GOTO: settings, KEY: tab_size, EXISTS: null }
      - { GOTO: settings, KEY: translate_tabs_to_spaces, EXISTS: null }
      - { GOTO: settings, KEY: rulers, EXISTS: null }
      - { GOTO: settings, KEY: LSP, EXISTS: null }
examples:
  - |
    {"folders": [{"path": ".", "folder_exclude_patterns": ["build"]}]}
  - |
    {"folders": [{"path": "."}], "build_systems": []}
  - |
    {"folders": [{"path": "."}], "settings": {"tab_size": 2}}
nearMisses:
  - |
    {"folders": [{"path": "."}], "settings": {"editor.tabSize": 2}}
  - |
    {"folders": ["inbox", "sent"]}
