id: jrid:0008
name: IIIF Image API (all versions)
description: >-
  The info.json in which an IIIF image server states the size of an image and the ways it can be
  requested.
category: heritage
extensions: [json]
links:
  spec: https://github.com/IIIF/api/blob/HEAD/source/image/3.0/index.md
syntaxes: [json]
layout: strict
supersedes: [jrid:0009]
markers:
  - { KEY: width, ISTYPE: number }
  - { KEY: height, ISTYPE: number }
  - ANY:
      - { KEY: protocol, IS: "http://iiif.io/api/image" }
      - { KEY: "@context", STARTSWITH: "http://iiif.io/api/image/" }
      # Versions 1.0 and 1.1 were published at Stanford, and 1.0 has no context.
      - { KEY: "@context", STARTSWITH: "http://library.stanford.edu/iiif/image-api/" }
      - { KEY: profile, STARTSWITH: "http://library.stanford.edu/iiif/image-api/" }
examples:
  - |
    {
      "@context": "http://iiif.io/api/image/3/context.json",
      "id": "https://example.org/iiif/kiln",
      "type": "ImageService3",
      "protocol": "http://iiif.io/api/image",
      "profile": "level0",
      "width": 800,
      "height": 600
    }
  - |
    {
      "@context": "http://library.stanford.edu/iiif/image-api/1.1/context.json",
      "@id": "https://example.org/iiif/kiln",
      "width": 800,
      "height": 600
    }
  - |
    {
      "identifier": "kiln",
      "width": 800,
      "height": 600,
      "profile": "http://library.stanford.edu/iiif/image-api/compliance.html#level0"
    }
nearMisses:
  - |
    {
      "@id": "https://example.org/kiln.jpg",
      "width": 800,
      "height": 600,
      "service": {"protocol": "http://iiif.io/api/image"}
    }
