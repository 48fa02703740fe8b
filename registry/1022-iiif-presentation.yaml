id: jrid:1022
name: IIIF Presentation API document
description: >-
  A manifest, collection or other resource that tells a IIIF viewer how to show a digitised
  object.
category: heritage
extensions: [json, jsonld]
links:
  spec: https://github.com/IIIF/api/blob/HEAD/source/presentation/3.0/index.md
syntaxes: [json]
# It may hold GeoJSON, which a byte signature cannot tell from a GeoJSON file.
layout: strict
supersedes:
  [
    jrid:0008,
    jrid:0009,
    jrid:0037,
    jrid:0038,
    jrid:1001,
    jrid:1002,
    jrid:1003,
    jrid:1004,
    jrid:1005,
    jrid:1006,
    jrid:1007,
    jrid:1031,
  ]
markers:
  - ANY:
      # Version 1 used the context of Shared Canvas. The start is tested since a signature would
      # otherwise take any document that cites the context for one that uses it.
      - KEY: "@context"
        HAS:
          REGEX: ^https?://(www\.)?(iiif\.io/api/presentation/[1-9]|shared-canvas\.org/ns)/context
      # Viewers accept a manifest whose context is missing or wrong, so such manifests exist.
      # Writers that keep no order can put both after the canvases.
      - { KEY: "@type", IS: "sc:Manifest", NEAR: either }
      - - { KEY: type, IS: Manifest }
        - { GOTO: [items, 0], KEY: type, IS: Canvas }
examples:
  - |
    {"@id": "https://example.org/atlas", "@type": "sc:Manifest", "sequences": []}
  - |
    {"id": "https://example.org/atlas", "type": "Manifest", "items": [{"type": "Canvas"}]}
  - |
    {"@context": ["http://www.w3.org/ns/anno.jsonld", "http://iiif.io/api/presentation/3/context.json"],
     "id": "https://example.org/atlas", "type": "Manifest", "label": {"en": ["Atlas"]}, "items": []}
  - |
    {"@context": "http://www.shared-canvas.org/ns/context.json", "@type": "sc:Manifest", "label": "Atlas"}
nearMisses:
  - |
    {"@context": "http://iiif.io/api/image/3/context.json", "id": "https://example.org/page", "width": 9}
  - |
    {"@context": "https://example.org/context.json", "type": "DigitalObject",
     "conforms_to": "http://iiif.io/api/presentation/3/context.json"}
