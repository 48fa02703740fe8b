id: jrid:1155
name: jsonid Identification Report
description: >-
  What jsonid --format json prints, with or without --obfuscate: a line for each file, with its
  size, MIME type and formats.
category: heritage
extensions: [jsonl, json]
syntaxes: [json, jsonl]
markers:
  - { KEY: path, ISTYPE: string }
  - { KEY: size, EXISTS: null }
  - { KEY: mime, EXISTS: null }
  - { KEY: matches, ISTYPE: list }
  - ANY:
      - { GOTO: [matches, 0], KEY: id, STARTSWITH: "jrid:" }
      # The first file may have no match, or one from a local registry.
      - - { KEY: syntax, EXISTS: null }
        - { KEY: charset, EXISTS: null }
        - { KEY: compression, EXISTS: null }
examples:
  - |
    {"path":"a.txt","size":9,"syntax":null,"charset":null,"compression":null,"mime":"text/plain","matches":[],"warning":null}
    {"path":"b.txt","size":4,"syntax":null,"charset":null,"compression":null,"mime":"text/plain","matches":[],"warning":null}
  - |
    {"path":"00ff","size":2,"mime":"application/json","matches":[{"id":"jrid:JSON","name":"JSON","puid":"fmt/817"}]}
nearMisses:
  - |
    {"path": "a.txt", "size": 9, "mime": "text/plain", "matches": [{"id": "rule-1", "line": 3}]}
