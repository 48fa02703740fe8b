id: jrid:1458
name: PDAL pipeline
description: >-
  The steps by which the Point Data Abstraction Library reads, filters and writes a point cloud.
category: geospatial
extensions: [json]
links:
  spec: https://github.com/PDAL/PDAL/blob/HEAD/doc/pipeline.md
syntaxes: [json]
markers:
  - ANY:
      - { GOTO: [pipeline, null], KEY: type, STARTSWITH: readers. }
      - { GOTO: [pipeline, null], KEY: type, STARTSWITH: filters. }
      - { GOTO: [pipeline, null], KEY: type, STARTSWITH: writers. }
examples:
  - |
    {"pipeline": [{"type": "readers.las", "filename": "shore.las"}, "shore.laz"]}
  - |
    {"pipeline": ["shore.las", {"type": "filters.smrf"}, "ground.las"]}
  - |
    {"pipeline": ["shore.las", {"type": "writers.gdal", "filename": "shore.tif"}]}
nearMisses:
  - |
    {"pipeline": [{"type": "Resize", "size": 224}]}
