id: jrid:1141
name: Spine Skeleton
description: >-
  The bones, skins and animations of a 2D character exported from the Spine editor.
category: creative
extensions: [json]
versionAt: [skeleton, spine]
links:
  spec: https://github.com/EsotericSoftware/spine-runtimes/blob/4.2/examples/spineboy/export/spineboy-ess.json
syntaxes: [json]
markers:
  - { GOTO: skeleton, KEY: spine, ISTYPE: string }
  - { KEY: bones, ISTYPE: list }
examples:
  - |
    {"skeleton": {"hash": "a1", "spine": "4.2.22"}, "bones": [{"name": "root"}], "animations": {}}
nearMisses:
  - |
    {"skeleton": {"name": "biped"}, "bones": [{"name": "spine"}]}
