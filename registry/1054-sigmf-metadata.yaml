id: jrid:1054
name: SigMF metadata
description: >-
  The description of a recording of radio signal samples, in the Signal Metadata Format.
category: research
extensions: [sigmf-meta]
versionAt: [global, "core:version"]
links:
  spec: https://github.com/sigmf/SigMF/blob/HEAD/sigmf-schema.json
syntaxes: [json]
markers:
  - { GOTO: global, KEY: "core:datatype", ISTYPE: string }
examples:
  - |
    {"global": {"core:datatype": "cf32_le", "core:version": "1.2.0"}, "captures": [], "annotations": []}
nearMisses:
  - |
    {"global": {"datatype": "cf32_le"}, "captures": [], "annotations": []}
