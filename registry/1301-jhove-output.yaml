id: jrid:1301
name: JHOVE Output
description: >-
  A report from JHOVE's JSON handler on whether files are well formed and valid, as the command
  line writes it.
category: heritage
extensions: [json]
links:
  spec: https://github.com/openpreserve/jhove/blob/HEAD/jhove-core/src/main/java/edu/harvard/hul/ois/jhove/handler/JsonHandler.java
syntaxes: [json]
markers:
  - { GOTO: jhove, KEY: release, ISTYPE: string }
  - { GOTO: jhove, KEY: repInfo, EXISTS: null }
examples:
  - |
    {"jhove": {"name": "Jhove", "release": "1.28.0", "repInfo": [{"uri": "kiln.tif"}]}}
nearMisses:
  - |
    {"jhove": {"release": "1.28.0", "path": "/opt/jhove"}}
