id: jrid:1560
name: Ghost Blog Export
description: >-
  The posts, tags, authors and settings of a site on the Ghost publishing platform.
category: personal
extensions: [json]
versionAt: [db, 0, meta, version]
links:
  spec: https://github.com/TryGhost/Ghost/blob/12baf277bc2791495452bed7771494049896829d/ghost/core/core/server/data/exporter/exporter.js
syntaxes: [json]
markers:
  - ANY:
      - - { GOTO: [db, 0, meta], KEY: exported_on, ISTYPE: number }
        - { GOTO: [db, 0], KEY: data, ISTYPE: map }
      # Ghost's own backups have no wrapper.
      - - { GOTO: meta, KEY: exported_on, ISTYPE: number }
        - { GOTO: data, KEY: posts, ISTYPE: list }
examples:
  - |
    {"db": [{"meta": {"exported_on": 1714554000000, "version": "5.82.0"}, "data": {"posts": []}}]}
  - |
    {"meta": {"exported_on": 1714554000000, "version": "5.82.0"}, "data": {"posts": []}}
nearMisses:
  - |
    {"meta": {"exported": "2024-05-01"}, "data": {"posts": []}}
