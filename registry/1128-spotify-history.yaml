id: jrid:1128
name: Spotify Streaming History
description: >-
  The tracks that an account has played, from Spotify's data download, in its short or its
  extended form.
category: personal
extensions: [json]
links:
  spec: https://github.com/Yooooomi/your_spotify/blob/master/apps/server/src/tools/importers/full_privacy.ts
syntaxes: [json]
markers:
  - ANY:
      - - { INDEX: 0, KEY: endTime, ISTYPE: string }
        - { INDEX: 0, KEY: msPlayed, ISTYPE: number }
      - - { INDEX: 0, KEY: ms_played, ISTYPE: number }
        - { INDEX: 0, KEY: master_metadata_track_name, EXISTS: null }
examples:
  - |
    [{"endTime": "2024-05-01 09:00", "artistName": "Various", "trackName": "Rain", "msPlayed": 61000}]
  - |
    [{"ts": "2024-05-01T09:00:00Z", "ms_played": 61000, "master_metadata_track_name": null}]
nearMisses:
  - |
    [{"endTime": "2024-05-01 09:00", "trackName": "Rain", "duration": 61}]
