# A whole entry: markers, what to report, and documents for `jsonid --registry FILE --check`.
id: example/1
name: Kiln Log
description: The temperatures of one firing, as a kiln controller records them.
extensions: [kiln, json]
mime: [application/vnd.example.kiln+json]
syntaxes: [json]
# Ignore these keys where indentation shows that they are nested.
layout: strict
markers:
  - { KEY: readings, ISTYPE: list }
  # This is written last, so in a long log it lies past the first 64 KiB.
  - { KEY: peakCone, ISTYPE: number, NEAR: end }
examples:
  - |
    {"readings": [20, 600, 1220], "peakCone": 6}
nearMisses:
  - |
    {"readings": [20, 600, 1220]}
