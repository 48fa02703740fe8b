id: jrid:1216
name: Web Application Manifest
description: >-
  The W3C manifest that gives a web application its name, icons and start address when it is
  installed.
category: web
extensions: [webmanifest, json]
links:
  spec: https://github.com/w3c/manifest/blob/8ae3046968895a9d2485e09b4561e09029a8edbf/index.html
syntaxes: [json]
mime: [application/manifest+json]
layout: strict
markers:
  # Every member is optional, so any of these pairs will do.
  - ANY:
      - - { GOTO: [icons, 0], KEY: src, ISTYPE: string }
        - { GOTO: [icons, null], KEY: sizes, ISTYPE: string }
      - - { KEY: display, REGEX: "^(standalone|fullscreen|minimal-ui|browser)$" }
        - ANY:
            - { KEY: start_url, ISTYPE: string }
            - { KEY: short_name, ISTYPE: string }
            - { KEY: theme_color, ISTYPE: string }
      - [{ KEY: short_name, ISTYPE: string }, { KEY: start_url, ISTYPE: string }]
examples:
  - |
    {"name": "Kiln", "icons": [{"src": "kiln.png", "sizes": "192x192"}]}
  - |
    {"name": "Kiln", "start_url": "/", "display": "standalone"}
  - |
    {"short_name": "Kiln", "start_url": "/"}
nearMisses:
  - |
    {"name": "crawl", "start_url": "https://example.org/", "depth": 2}
  - |
    {"short_name": "Kiln", "icons": {"48": "kiln.png"}}
