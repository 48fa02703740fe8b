id: jrid:0008
name: IIIF Image API (all versions)
markers:
  - { KEY: "@context", STARTSWITH: "http://iiif.io/api/image/" }
  - { KEY: "@context", ENDSWITH: "/context.json" }
  - { KEY: type, CONTAINS: ImageService }
  - { KEY: protocol, IS: "http://iiif.io/api/image" }
