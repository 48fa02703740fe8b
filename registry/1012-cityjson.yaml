id: jrid:1012
name: CityJSON
description: >-
  A 3D model of a city or landscape, after the CityGML data model.
category: geospatial
extensions: [json]
mime: [application/city+json]
versionAt: version
links:
  spec: https://github.com/cityjson/specs/blob/HEAD/specs/specs.bs
syntaxes: [json]
markers:
  - { KEY: CityObjects, ISTYPE: map }
  # Writers that sort keys put "type" after the city objects, and the vertices can then push it far
  # from both ends. A lone CityJSONFeature has no transform.
  - ANY:
      - { KEY: type, IS: CityJSON }
      - { GOTO: transform, KEY: scale, ISTYPE: list }
    NEAR: either
examples:
  - |
    {"type": "CityJSON", "version": "2.0", "transform": {"scale": [1, 1, 1], "translate": [0, 0, 0]},
     "CityObjects": {"b1": {"type": "Building"}}, "vertices": [[0, 0, 0]]}
nearMisses:
  - |
    {"type": "CityJSONFeature", "id": "b1", "CityObjects": {"b1": {"type": "Building"}}, "vertices": []}
