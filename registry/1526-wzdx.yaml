id: jrid:1526
name: Work Zone Data Exchange (WZDx) Feed
description: >-
  Road works, detours or roadside devices, in the profile of GeoJSON that the United States
  Department of Transportation publishes.
category: government
extensions: [geojson, json]
versionAt: [feed_info, version]
links:
  spec: https://github.com/usdot-jpo-ode/wzdx/blob/be5a8001b03c057bd84cb326fd0a452a7047aec2/schemas/4.2/WorkZoneFeed.json
syntaxes: [json]
supersedes: [jrid:0038]
markers:
  - { KEY: features, ISTYPE: list }
  - ANY:
      - { GOTO: feed_info, KEY: data_sources, ISTYPE: list }
      - { KEY: road_event_feed_info, ISTYPE: map }
examples:
  - |
    {"feed_info": {"version": "4.2", "data_sources": []}, "type": "FeatureCollection", "features": []}
  - |
    {"road_event_feed_info": {"version": "3.1"}, "type": "FeatureCollection", "features": []}
nearMisses:
  - |
    {"feed_info": {"feed_publisher_name": "Example Buses"}, "type": "FeatureCollection", "features": []}
