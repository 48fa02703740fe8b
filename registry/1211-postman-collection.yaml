id: jrid:1211
name: Postman Collection
description: >-
  A saved set of HTTP requests with their scripts and variables, exported by Postman and run by
  Newman.
category: web
extensions: [json]
links:
  spec: https://github.com/postmanlabs/schemas/blob/e462f6bf344efcff1360710de4e48741ea0df941/schemas/draft-07/v2.1.0/collection.json
syntaxes: [json]
layout: strict
markers:
  - ANY:
      - [{ GOTO: info, KEY: schema, CONTAINS: postman.com/ }, { KEY: item, ISTYPE: list }]
      # Postman's API wraps the collection.
      - { GOTO: [collection, info], KEY: schema, CONTAINS: postman.com/ }
      # Newman also runs collections that name no schema.
      - - { GOTO: [item, null, request], KEY: method, ISTYPE: string }
        - { GOTO: [item, null, request], KEY: url, EXISTS: null }
      # Version 1.
      - - { KEY: order, ISTYPE: list }
        - { GOTO: [requests, 0], KEY: url, ISTYPE: string }
        - { GOTO: [requests, 0], KEY: method, ISTYPE: string }
examples:
  - |
    {
      "info": {
        "name": "Kilns",
        "schema": "https://schema.getpostman.com/json/collection/v2.1.0/collection.json"
      },
      "item": []
    }
  - |
    {"item": [{"request": {"method": "GET", "url": "https://example.org/kilns"}}]}
  - |
    {"id": "1", "name": "Kilns", "order": ["2"],
     "requests": [{"id": "2", "method": "GET", "url": "https://example.org/kilns"}]}
nearMisses:
  - |
    {"info": {"name": "Stock", "schema": "https://example.org/stock"}, "item": [{"name": "clay"}]}
