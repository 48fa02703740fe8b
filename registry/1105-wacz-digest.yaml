id: jrid:1105
name: WACZ Data Package Digest
description: >-
  The datapackage-digest.json of a WACZ web archive: the checksum of its manifest, and any
  signature.
category: heritage
extensions: [json]
links:
  spec: https://github.com/webrecorder/specs/blob/main/wacz/1.1.1/index.md
syntaxes: [json]
layout: strict
markers:
  - { KEY: path, IS: datapackage.json }
  - { KEY: hash, REGEX: "^(sha|md5)[0-9]*:" }
examples:
  - |
    {"path": "datapackage.json", "hash": "sha256:00ff"}
nearMisses:
  - |
    {"path": "archive/site.warc", "hash": "sha256:00ff"}
