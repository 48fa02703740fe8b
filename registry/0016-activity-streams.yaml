id: jrid:0016
name: Activity Streams JSON (Generic)
links:
  wikidata: http://www.wikidata.org/entity/Q4677626
markers:
  - { KEY: "@context", STARTSWITH: "https://www.w3.org/ns/activitystreams" }
  - { KEY: id, EXISTS: null }
