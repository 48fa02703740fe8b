id: jrid:1049
name: CoverageJSON
description: >-
  Values over space and time, such as a grid or a time series, or the domain or range of such a
  coverage.
category: geospatial
extensions: [covjson, json]
mime: [application/vnd.cov+json]
links:
  spec: https://github.com/opengeospatial/CoverageJSON/blob/HEAD/standard/clause_specification_text.adoc
syntaxes: [json]
layout: strict
markers:
  - ANY:
      - - ANY:
            - { KEY: type, IS: Coverage }
            - { KEY: type, IS: CoverageCollection }
            - { KEY: type, IS: NdArray }
            - { KEY: type, IS: TiledNdArray }
        - ANY:
            - { KEY: domain, EXISTS: null }
            - { KEY: coverages, EXISTS: null }
            - { KEY: dataType, EXISTS: null }
      - - { KEY: type, IS: Domain }
        - { KEY: axes, ISTYPE: map }
examples:
  - |
    {"type": "Coverage", "domain": "https://example.org/grid.covjson", "parameters": {}, "ranges": {}}
  - |
    {"type": "CoverageCollection", "coverages": []}
  - |
    {"type": "Domain", "axes": {"x": {"values": [4.9]}, "y": {"values": [52.4]}}}
  - |
    {"type": "NdArray", "dataType": "float", "values": [1.5]}
nearMisses:
  - |
    {"type": "Coverage", "lines": 92.5}
  - |
    {"type": "Domain", "name": "example.org"}
