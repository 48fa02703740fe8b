id: jrid:2033
name: SVG (Scalable Vector Graphics) Tiny 1.2
description: >-
  A vector drawing that states version 1.2, of which only the profile for small devices became a
  standard.
category: creative
extensions: [svg]
mime: [image/svg+xml]
puid: fmt/413
version: "1.2"
links:
  spec: https://www.w3.org/TR/SVGTiny12/
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/413
markers:
  - { ROOT: svg }
  - ANY:
      - { NAMESPACE: "http://www.w3.org/2000/svg" }
      - { NAMESPACE: null }
  - { ATTRIBUTE: version, IS: "1.2" }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <svg xmlns="http://www.w3.org/2000/svg" version="1.2" baseProfile="tiny" viewBox="0 0 8 8">
      <circle cx="4" cy="4" r="3"/>
    </svg>
  - |
    <svg version="1.2"><g/></svg>
nearMisses:
  - |
    <svg xmlns="http://www.w3.org/2000/svg" version="1.1" baseProfile="tiny" viewBox="0 0 8 8">
      <circle cx="4" cy="4" r="3"/>
    </svg>
