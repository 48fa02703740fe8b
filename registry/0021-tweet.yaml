id: jrid:0021
name: Tweet Object
description: >-
  A post as versions 1 and 1.1 of Twitter's API returned it. Harvesting tools save one to a line.
category: personal
extensions: [json, jsonl]
puid: fmt/1311
links:
  spec: https://github.com/nationalarchives/pronom/blob/HEAD/signatures/fmt/1311.json
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/1311
  wikidata: http://www.wikidata.org/entity/Q85415600
syntaxes: [json, jsonl]
layout: strict
markers:
  - { KEY: created_at, ISTYPE: string }
  - { KEY: id_str, ISTYPE: string }
  - { KEY: user, ISTYPE: map }
  - ANY:
      - { KEY: text, ISTYPE: string }
      - { KEY: full_text, ISTYPE: string }
examples:
  - |
    {
      "created_at": "Wed May 01 09:00:00 +0000 2024",
      "id": 1,
      "id_str": "1",
      "text": "Fired",
      "user": {}
    }
  - |
    {"created_at": "Wed May 01 09:00:00 +0000 2024", "id_str": "1", "full_text": "a", "user": {}}
    {"created_at": "Wed May 01 09:05:00 +0000 2024", "id_str": "2", "full_text": "b", "user": {}}
nearMisses:
  - |
    {
      "created_at": "Wed May 01 09:00:00 +0000 2024",
      "id": 1,
      "id_str": "1",
      "screen_name": "example"
    }
