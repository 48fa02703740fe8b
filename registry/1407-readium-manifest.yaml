id: jrid:1407
name: Readium Web Publication Manifest
description: >-
  The metadata and reading order of an e-book, audiobook or comic, for reading systems built on
  Readium.
category: heritage
extensions: [json]
mime: [application/webpub+json]
links:
  spec: https://github.com/readium/webpub-manifest/blob/HEAD/schema/publication.schema.json
syntaxes: [json]
supersedes: [jrid:0009]
markers:
  - { GOTO: metadata, KEY: title, EXISTS: null }
  - { GOTO: [readingOrder, 0], KEY: href, ISTYPE: string }
examples:
  - |
    {"metadata": {"title": "Tides"}, "readingOrder": [{"href": "one.html", "type": "text/html"}]}
nearMisses:
  - |
    {"name": "Tides", "readingOrder": [{"url": "one.html"}]}
