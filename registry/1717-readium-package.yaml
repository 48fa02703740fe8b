id: jrid:1717
name: Readium Package
description: >-
  A book, audiobook, comic or protected PDF, packed with a Readium Web Publication Manifest.
category: heritage
extensions: [webpub, audiobook, divina, lcpdf, lcpa]
links:
  spec: https://github.com/readium/webpub-manifest/blob/HEAD/packaging.md
syntaxes: [json]
container:
  member: manifest.json
markers:
  - { GOTO: metadata, KEY: title, EXISTS: null }
  - { GOTO: [readingOrder, 0], KEY: href, ISTYPE: string }
examples:
  - |
    {"metadata": {"title": "Kilns"}, "readingOrder": [{"href": "1.html", "type": "text/html"}]}
nearMisses:
  - |
    {"name": "Kilns", "readingOrder": ["1.html"]}
