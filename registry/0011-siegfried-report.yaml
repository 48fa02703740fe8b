id: jrid:0011
name: Siegfried Identification Report (Generic)
description: >-
  The results of a scan by the format identifier siegfried, in its JSON or its default YAML
  output.
category: heritage
extensions: [json, yaml, yml]
links:
  spec: https://github.com/richardlehane/siegfried/blob/HEAD/pkg/writer/writer.go
syntaxes: [json, yaml]
markers:
  - { KEY: siegfried, ISTYPE: string }
  - { KEY: scandate, EXISTS: null }
  - { KEY: signature, EXISTS: null }
  - { KEY: identifiers, EXISTS: null }
examples:
  - |
    {
      "siegfried": "1.11.1",
      "scandate": "2024-05-01T09:00:00Z",
      "signature": "default.sig",
      "identifiers": [{"name": "pronom"}],
      "files": []
    }
  - |
    ---
    siegfried   : 1.11.1
    scandate    : 2024-05-01T09:00:00Z
    signature   : default.sig
    identifiers :
      - name    : 'pronom'
    ---
    filename : 'kiln.txt'
nearMisses:
  - |
    {"siegfried": "1.11.1", "signature": "default.sig"}
