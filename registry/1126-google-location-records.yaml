id: jrid:1126
name: Google Location History Records
description: >-
  The raw positions of an account's devices, from Google Takeout (Records.json, earlier Location
  History.json).
category: personal
extensions: [json]
links:
  spec: https://github.com/CarlosBergillos/LocationHistoryFormat/blob/main/schemas/Records.schema.json
syntaxes: [json]
layout: strict
markers:
  - { GOTO: [locations, 0], KEY: latitudeE7, ISTYPE: number }
  - { GOTO: [locations, 0], KEY: longitudeE7, ISTYPE: number }
examples:
  - |
    {"locations": [{"latitudeE7": 514800000, "longitudeE7": -2800000, "timestamp": "2024-05-01T09:00:00Z"}]}
nearMisses:
  - |
    {"locations": [{"latitude": 51.48, "longitude": -0.28}]}
