id: jrid:1568
name: Twitter Archive Manifest
description: >-
  The list of the files in an account's archive from Twitter or X (manifest.js), with whose it is
  and when it was made.
category: personal
extensions: [js, json]
links:
  spec: https://github.com/kglibrarian/RTIatMLATwitterArchive/blob/HEAD/data/manifest.js
syntaxes: [json]
markers:
  - { GOTO: archiveInfo, KEY: isPartialArchive, ISTYPE: bool }
  - { GOTO: userInfo, KEY: accountId, ISTYPE: string }
examples:
  - |
    {"userInfo": {"accountId": "1"}, "archiveInfo": {"isPartialArchive": false}, "dataTypes": {}}
nearMisses:
  - |
    {"userInfo": {"accountId": "1"}, "archiveInfo": {"size": 10}}
