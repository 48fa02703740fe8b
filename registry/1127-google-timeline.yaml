id: jrid:1127
name: Google Maps Timeline Export
description: >-
  The visits and journeys that Google infers from location history: Takeout's monthly Semantic
  Location History files, or the later export from an Android phone or an iPhone.
category: personal
extensions: [json]
links:
  spec: https://github.com/CarlosBergillos/LocationHistoryFormat/blob/main/schemas/Semantic.schema.json
syntaxes: [json]
markers:
  # A month with an empty list gets no name: in deeply indented files, bytes cannot tell that list
  # from another program's timeline.
  - ANY:
      - { GOTO: [timelineObjects, 0], KEY: placeVisit, ISTYPE: map }
      - { GOTO: [timelineObjects, 0], KEY: activitySegment, ISTYPE: map }
      - { GOTO: [semanticSegments, 0], KEY: startTime, ISTYPE: string }
      # The iPhone writes a bare list, of visits, activities and paths.
      - - { INDEX: 0, KEY: startTime, ISTYPE: string }
        - { INDEX: 0, GOTO: [null], KEY: topCandidate, ISTYPE: map }
      - { INDEX: 0, GOTO: [timelinePath, 0], KEY: durationMinutesOffsetFromStartTime, EXISTS: null }
examples:
  - |
    {"timelineObjects": [{"placeVisit": {"location": {"latitudeE7": 514800000, "longitudeE7": -2800000}}}]}
  - |
    {"timelineObjects": [{"activitySegment": {"activityType": "WALKING"}}]}
  - |
    {"semanticSegments": [{"startTime": "2024-05-01T09:00:00.000+01:00", "timelinePath": []}]}
  - |
    [{"startTime": "2024-05-01T09:00:00.000+01:00",
      "visit": {"topCandidate": {"placeLocation": "geo:51.48,-0.28"}}}]
  - |
    [{"timelinePath": [{"point": "geo:51.48,-0.28", "durationMinutesOffsetFromStartTime": "2"}]}]
nearMisses:
  - |
    {"timelineObjects": [{"id": "intro", "start": 0}]}
  - |
    [{"startTime": "2024-05-01T09:00:00Z", "activity": {"type": "walking"}}]
