id: jrid:1131
name: Roam Research Export
description: >-
  The pages of a Roam Research graph, each an outline of blocks.
category: personal
extensions: [json]
links:
  spec: https://github.com/obsidianmd/obsidian-importer/blob/master/src/formats/roam/models/roam-json.d.ts
syntaxes: [json]
markers:
  - ANY:
      - - { INDEX: 0, KEY: title, ISTYPE: string }
        - { INDEX: 0, KEY: edit-time, ISTYPE: number }
      - - { INDEX: 0, KEY: title, ISTYPE: string }
        - { INDEX: 0, KEY: create-time, ISTYPE: number }
      # The title can follow a long outline.
      - - { INDEX: 0, GOTO: [children, 0], KEY: string, ISTYPE: string }
        - { INDEX: 0, GOTO: [children, 0], KEY: uid, ISTYPE: string }
examples:
  - |
    [{"title": "Glazes", "uid": "a1", "edit-time": 1714554000000}]
  - |
    [{"title": "Glazes", "create-time": 1714554000000}]
  - |
    [{"children": [{"string": "Celadon", "uid": "b2"}], "title": "Glazes"}]
nearMisses:
  - |
    [{"title": "Glazes", "children": [{"title": "Celadon", "uid": "b2"}]}]
