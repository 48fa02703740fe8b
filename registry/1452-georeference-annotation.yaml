id: jrid:1452
name: IIIF Georeference Annotation
description: >-
  The control points that place a scanned map on the earth, alone or in a page of annotations, as
  Allmaps writes them.
category: geospatial
extensions: [json]
links:
  spec: https://github.com/allmaps/allmaps/blob/HEAD/packages/annotation/src/schemas/annotation/annotation.1.ts
syntaxes: [json]
supersedes: [jrid:0009, jrid:0037, jrid:0038, jrid:1001, jrid:1022, jrid:1031]
markers:
  - ANY:
      - { KEY: motivation, IS: georeferencing }
      - - { KEY: type, IS: AnnotationPage }
        - { GOTO: [items, 0], KEY: motivation, IS: georeferencing }
examples:
  - |
    {"type": "Annotation", "motivation": "georeferencing", "target": "https://example.org/map"}
  - |
    {"type": "AnnotationPage", "items": [{"type": "Annotation", "motivation": "georeferencing"}]}
nearMisses:
  - |
    {"type": "Annotation", "motivation": "painting", "target": "https://example.org/map"}
