id: jrid:1149
name: OpenTimelineIO
description: >-
  An edit of audio and video clips, in the Academy Software Foundation's interchange format.
category: creative
extensions: [otio]
links:
  spec: https://github.com/AcademySoftwareFoundation/OpenTimelineIO/blob/main/docs/tutorials/otio-serialized-schema.md
syntaxes: [json]
markers:
  # Any of the format's objects can be the root.
  - { KEY: OTIO_SCHEMA, REGEX: "^[A-Z]" }
examples:
  - |
    {"OTIO_SCHEMA": "Timeline.1", "name": "Cut 1", "tracks": {"OTIO_SCHEMA": "Stack.1", "children": []}}
nearMisses:
  - |
    {"schema": "Timeline.1", "name": "Cut 1", "tracks": []}
