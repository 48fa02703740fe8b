id: jrid:1152
name: JAMS Music Annotation
description: >-
  Beats, chords and other annotations of a recording, in the JSON Annotated Music Specification.
category: research
extensions: [jams]
versionAt: [file_metadata, jams_version]
links:
  spec: https://github.com/marl/jams/blob/main/jams/schemata/jams_schema.json
syntaxes: [json]
markers:
  # Writers put file_metadata before or after the annotations.
  - { GOTO: file_metadata, KEY: jams_version, ISTYPE: string, NEAR: either }
examples:
  - |
    {"annotations": [{"namespace": "beat", "annotation_metadata": {}, "data": []}], "file_metadata": {"duration": 61.0, "jams_version": "0.3.4"}}
nearMisses:
  - |
    {"annotations": [], "file_metadata": {"duration": 61.0}}
