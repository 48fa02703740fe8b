id: jrid:1619
name: Construct 3 Layout
description: >-
  One level or screen of a Construct 3 game: its layers and the objects placed on them.
category: creative
extensions: [json]
links:
  spec: https://www.construct.net/en/tutorials/constructs-project-format-3275
syntaxes: [json]
markers:
  - { KEY: layers, ISTYPE: list }
  - { KEY: unboundedScrolling, ISTYPE: bool, NEAR: end }
  - { KEY: sid, ISTYPE: number }
examples:
  - |
    {"name": "Yard", "layers": [], "sid": 502112785, "unboundedScrolling": false}
nearMisses:
  - |
    {"name": "Yard", "layers": [], "sid": 7}
