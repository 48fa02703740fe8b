id: jrid:2031
name: SVG (Scalable Vector Graphics)
description: >-
  A vector drawing that states version 1.0 or, as most now do, no version. PRONOM files both under
  1.0.
category: creative
extensions: [svg]
mime: [image/svg+xml]
puid: fmt/91
versionAt: { ATTRIBUTE: version }
links:
  spec: https://www.w3.org/TR/SVG/
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/91
markers:
  - { ROOT: svg }
  - ANY:
      - { NAMESPACE: "http://www.w3.org/2000/svg" }
      - { NAMESPACE: null }
examples:
  - |
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8">
      <circle cx="4" cy="4" r="3"/>
    </svg>
  - |
    <svg width="8" height="8"><rect width="8" height="8"/></svg>
nearMisses:
  - |
    <delivery>
      <svg xmlns="http://www.w3.org/2000/svg"/>
    </delivery>
