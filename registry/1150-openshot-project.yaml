id: jrid:1150
name: OpenShot Project
description: >-
  The clips, effects and tracks of an edit in the OpenShot video editor.
category: creative
extensions: [osp]
links:
  spec: https://github.com/OpenShot/openshot-qt/blob/develop/src/settings/_default.project
  wikidata: http://www.wikidata.org/entity/Q105855614
syntaxes: [json]
markers:
  # Early releases write keys in no fixed order.
  - { GOTO: version, KEY: openshot-qt, ISTYPE: string, NEAR: either }
examples:
  - |
    {"id": "T0", "clips": [], "layers": [], "version": {"openshot-qt": "3.1.1", "libopenshot": "0.3.2"}}
nearMisses:
  - |
    {"name": "openshot-qt", "version": "3.1.1"}
