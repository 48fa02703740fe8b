id: jrid:1127
name: Google Maps Timeline Export
description: >-
  The visits and journeys that Google infers from location history: Takeout's monthly Semantic
  Location History files, or the later export from an Android phone.
category: personal
extensions: [json]
links:
  spec: https://github.com/CarlosBergillos/LocationHistoryFormat/blob/main/schemas/Semantic.schema.json
syntaxes: [json]
markers:
  - ANY:
      - { GOTO: [timelineObjects, 0], KEY: placeVisit, ISTYPE: map }
      - { GOTO: [timelineObjects, 0], KEY: activitySegment, ISTYPE: map }
      - { GOTO: [semanticSegments, 0], KEY: startTime, ISTYPE: string }
examples:
  - |
    {"timelineObjects": [{"placeVisit": {"location": {"latitudeE7": 514800000, "longitudeE7": -2800000}}}]}
  - |
    {"timelineObjects": [{"activitySegment": {"activityType": "WALKING"}}]}
  - |
    {"semanticSegments": [{"startTime": "2024-05-01T09:00:00.000+01:00", "timelinePath": []}]}
nearMisses:
  - |
    {"timelineObjects": [{"id": "intro", "start": 0}]}
