id: jrid:0009
name: JSON-LD (Generic)
description: >-
  Linked data written as JSON, in which a context or full IRIs give the keys their meaning.
category: web
extensions: [jsonld, json]
mime: [application/ld+json]
puid: fmt/880
links:
  spec: https://github.com/w3c/json-ld-syntax/blob/HEAD/index.html
  wikidata: http://www.wikidata.org/entity/Q6108942
  archive_team: http://fileformats.archiveteam.org/wiki/JSON-LD
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/880
syntaxes: [json, jsonl, yaml]
layout: strict
# Bytes also see the keys that a document lists.
supersedes: [jrid:1229]
markers:
  - ANY:
      - { KEY: "@context", EXISTS: null }
      - { KEY: "@graph", EXISTS: null }
      - { INDEX: 0, KEY: "@context", EXISTS: null }
      - { INDEX: 0, KEY: "@graph", EXISTS: null }
      # The expanded form has no context. Converted XML has "@id" too, but seldom an IRI in it.
      - { KEY: "@id", STARTSWITH: "http://" }
      - { KEY: "@id", STARTSWITH: "https://" }
      - { INDEX: 0, KEY: "@id", STARTSWITH: "http://" }
      - { INDEX: 0, KEY: "@id", STARTSWITH: "https://" }
      - { INDEX: 0, KEY: "@id", STARTSWITH: "urn:" }
      - { INDEX: 0, KEY: "@id", STARTSWITH: "_:" }
      - { INDEX: 0, KEY: "@type", ISTYPE: list }
examples:
  - |
    {
      "@context": "https://schema.org/",
      "@type": "Book",
      "name": "Kilns"
    }
  - |
    {
      "@graph": [{"@id": "https://example.org/kiln"}]
    }
  - |
    [
      {
        "@context": "https://schema.org/",
        "@type": "Book"
      }
    ]
  - |
    [
      {
        "@id": "https://example.org/kiln",
        "https://example.org/cone": [{"@value": 6}]
      }
    ]
  - |
    {
      "@id": "https://example.org/kiln",
      "https://example.org/cone": 6
    }
  - |
    [
      {
        "@type": ["https://example.org/Kiln"]
      }
    ]
nearMisses:
  - |
    {
      "context": "https://schema.org/",
      "id": "kiln"
    }
  - |
    [
      {
        "@id": "7",
        "#text": "kiln"
      }
    ]
