id: jrid:0016
name: Activity Streams JSON (Generic)
description: >-
  An activity, object or collection in Activity Streams 2.0, the vocabulary that ActivityPub
  servers exchange.
category: web
extensions: [json, jsonld]
mime: [application/activity+json]
links:
  spec: https://github.com/w3c/activitystreams/blob/HEAD/index.html
  wikidata: http://www.wikidata.org/entity/Q4677626
syntaxes: [json, jsonl]
markers:
  - ANY:
      - { KEY: "@context", HAS: { STARTSWITH: "https://www.w3.org/ns/activitystreams" } }
      - { KEY: "@context", HAS: { STARTSWITH: "http://www.w3.org/ns/activitystreams" } }
      - { GOTO: "@context", KEY: "@vocab", STARTSWITH: "https://www.w3.org/ns/activitystreams" }
examples:
  - |
    {"@context": "https://www.w3.org/ns/activitystreams", "type": "Note", "content": "Fired"}
  - |
    {"@context": ["http://www.w3.org/ns/activitystreams", {"@language": "en"}], "type": "Note"}
  - |
    {"@context": {"@vocab": "https://www.w3.org/ns/activitystreams"}, "type": "Note"}
nearMisses:
  - |
    {"@context": "https://schema.org/", "id": "https://example.org/1", "type": "Note"}
