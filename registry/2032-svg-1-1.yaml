id: jrid:2032
name: SVG (Scalable Vector Graphics) 1.1
description: >-
  A vector drawing that states version 1.1.
category: creative
extensions: [svg]
mime: [image/svg+xml]
puid: fmt/92
version: "1.1"
links:
  spec: https://www.w3.org/TR/SVG11/
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/92
markers:
  - { ROOT: svg }
  - ANY:
      - { NAMESPACE: "http://www.w3.org/2000/svg" }
      - { NAMESPACE: null }
  - { ATTRIBUTE: version, IS: "1.1" }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <svg xmlns="http://www.w3.org/2000/svg" version="1.1" viewBox="0 0 8 8">
      <circle cx="4" cy="4" r="3"/>
    </svg>
  - |
    <svg version="1.1"><g/></svg>
nearMisses:
  - |
    <svg xmlns="http://www.w3.org/2000/svg" version="1.0" viewBox="0 0 8 8">
      <circle cx="4" cy="4" r="3"/>
    </svg>
