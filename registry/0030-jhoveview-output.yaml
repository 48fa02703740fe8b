id: jrid:0030
name: JHOVE JhoveView Output (Generic)
description: >-
  A validation report saved as JSON from JhoveView, JHOVE's graphical interface.
category: heritage
extensions: [json]
links:
  spec: https://github.com/openpreserve/jhove/blob/HEAD/jhove-core/src/main/java/edu/harvard/hul/ois/jhove/handler/JsonHandler.java
syntaxes: [json]
markers:
  - { GOTO: jhove, KEY: name, IS: JhoveView }
  - { GOTO: jhove, KEY: release, ISTYPE: string }
  - { GOTO: jhove, KEY: repInfo, EXISTS: null }
examples:
  - |
    {"jhove": {"name": "JhoveView", "release": "1.28.0", "repInfo": [{"uri": "kiln.tif"}]}}
nearMisses:
  - |
    {"jhove": {"name": "Jhove", "release": "1.28.0", "repInfo": [{"uri": "kiln.tif"}]}}
