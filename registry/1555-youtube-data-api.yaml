id: jrid:1555
name: YouTube Data API Response
description: >-
  The metadata of videos, channels, playlists or comments, as version 3 of YouTube's API returns it.
category: personal
extensions: [json]
links:
  spec: https://github.com/sns-sdks/python-youtube/blob/1694c2c91820dde127a1876ee2f16db31c565d7c/pyyoutube/models/common.py
syntaxes: [json, jsonl]
markers:
  - { KEY: kind, STARTSWITH: "youtube#" }
  - { KEY: etag, ISTYPE: string }
examples:
  - |
    {"kind": "youtube#videoListResponse", "etag": "a1", "items": []}
nearMisses:
  - |
    {"kind": "drive#fileList", "etag": "a1", "items": []}
