id: jrid:1411
name: Europeana search results
description: >-
  A page of cultural heritage records from the Europeana Search API.
category: heritage
extensions: [json]
links:
  spec: https://github.com/cc-archive/cccatalog/blob/HEAD/src/cc_catalog_airflow/dags/provider_api_scripts/tests/resources/europeana/europeana_example.json
syntaxes: [json]
markers:
  - { KEY: itemsCount, ISTYPE: number }
  - { GOTO: [items, 0], KEY: europeanaCompleteness, ISTYPE: number }
examples:
  - |
    {"success": true, "itemsCount": 1, "totalResults": 1, "items": [{"id": "/1/jug",
     "europeanaCompleteness": 5}]}
nearMisses:
  - |
    {"success": true, "itemsCount": 1, "totalResults": 1, "items": [{"id": "/1/jug"}]}
