id: jrid:0010
name: gocfl metafile metadata
description: >-
  The descriptive record, usually info.json, that gocfl's metafile extension stores with an OCFL
  object.
category: heritage
extensions: [json, yaml, toml]
links:
  spec: https://github.com/ocfl-archive/gocfl/blob/HEAD/data/defaultextensions/object/NNNN-metafile/gocfl-info-1.0.json
syntaxes: [json, yaml, toml]
markers:
  - { KEY: signature, ISTYPE: string }
  - { KEY: organisation_id, ISTYPE: string }
  - { KEY: organisation, ISTYPE: string }
  - { KEY: last_changed, EXISTS: null }
examples:
  - |
    {
      "signature": "K-1",
      "organisation_id": "ex",
      "organisation": "Example Archive",
      "title": "Kiln logs",
      "user": "ingest",
      "address": "mailto:ingest@example.org",
      "created": "2024-05-01",
      "last_changed": "2024-05-02"
    }
nearMisses:
  - |
    {"signature": "K-1", "organisation": "Example Archive", "title": "Kiln logs"}
