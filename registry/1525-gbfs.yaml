id: jrid:1525
name: General Bikeshare Feed Specification (GBFS) Feed
description: >-
  One file of the feed in which a bicycle or scooter hire scheme publishes its stations, vehicles
  and prices.
category: government
extensions: [json]
versionAt: version
links:
  spec: https://github.com/MobilityData/gbfs-json-schema/blob/2e974fd51ae1db9c8006c97375d53e0b882cfedf/v3.0/station_status.json
syntaxes: [json]
# Its zones are GeoJSON, which a byte signature cannot tell from a GeoJSON file.
supersedes: [jrid:0037, jrid:0038, jrid:1005, jrid:1006]
markers:
  - { KEY: data, ISTYPE: map }
  # Writers that sort keys put these after the data.
  - ANY:
      - - { KEY: last_updated, EXISTS: null, NEAR: either }
        - { KEY: ttl, ISTYPE: number, NEAR: either }
  # A cached response can have the same wrapper, so the data must be that of a feed.
  - ANY:
      - { GOTO: data, KEY: stations, EXISTS: null }
      - { GOTO: data, KEY: bikes, EXISTS: null }
      - { GOTO: data, KEY: vehicles, EXISTS: null }
      - { GOTO: data, KEY: vehicle_types, EXISTS: null }
      - { GOTO: data, KEY: system_id, EXISTS: null }
      - { GOTO: data, KEY: geofencing_zones, EXISTS: null }
      - { GOTO: data, KEY: rental_hours, EXISTS: null }
      - { GOTO: data, KEY: calendars, EXISTS: null }
      - { GOTO: data, KEY: regions, EXISTS: null }
      - { GOTO: data, KEY: plans, EXISTS: null }
      - { GOTO: data, KEY: alerts, EXISTS: null }
      - { GOTO: data, KEY: versions, EXISTS: null }
      - { GOTO: data, KEY: datasets, EXISTS: null }
      - { GOTO: data, KEY: feeds, EXISTS: null }
      - { GOTO: [data, null], KEY: feeds, ISTYPE: list }
examples:
  - |
    {"last_updated": 1714554000, "ttl": 60, "version": "2.3", "data": {"stations": []}}
  - |
    {"data": {"en": {"feeds": []}}, "last_updated": 1714554000, "ttl": 60}
nearMisses:
  - |
    {"last_updated": 1714554000, "ttl": 60, "data": {"temperature": 12}}
