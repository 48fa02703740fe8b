id: jrid:1042
name: JSON-stat
description: >-
  A table of statistics as a cube of values with named dimensions, as statistical offices publish
  it.
category: government
extensions: [json]
versionAt: version
links:
  spec: https://json-stat.org/full/
syntaxes: [json]
markers:
  - ANY:
      - - { KEY: class, IS: dataset }
        # Some writers put the values before the dimensions.
        - ANY:
            - { KEY: dimension, EXISTS: null }
            - { KEY: value, EXISTS: null }
      - - { KEY: class, IS: collection }
        - { GOTO: link, KEY: item, ISTYPE: list }
      - - { KEY: class, IS: dimension }
        - { KEY: category, ISTYPE: map }
      # Version 1 wraps a data set in a key of any name, and may put the values first too.
      - - { GOTO: [null, dimension], KEY: id, ISTYPE: list, NEAR: either }
        - { GOTO: [null, dimension], KEY: size, ISTYPE: list, NEAR: either }
examples:
  - |
    {"version": "2.0", "class": "dataset", "id": ["year"], "size": [1],
     "dimension": {"year": {"category": {"index": ["1998"]}}}, "value": [7]}
  - |
    {"version": "2.0", "class": "collection", "link": {"item": []}}
  - |
    {"version": "2.0", "class": "dimension", "category": {"index": ["1998"]}}
  - |
    {"dataset": {"dimension": {"id": ["year"], "size": [1]}, "value": [7]}}
  - |
    {"tides": {"dimension": {"id": ["year"], "size": [1]}, "value": [7]}}
nearMisses:
  - |
    {"version": "2.0", "class": "dataset", "path": "tides.csv"}
