id: jrid:0039
name: HAR (HTTP Archive) (Generic)
description: >-
  An HTTP Archive: the requests and responses of a browsing session, as a browser's developer
  tools or a proxy export them.
category: web
extensions: [har]
versionAt: [log, version]
links:
  spec: https://github.com/ahmadnassri/har-spec/blob/HEAD/versions/1.2.md
  wikidata: http://www.wikidata.org/entity/Q13422998
  archive_team: http://fileformats.archiveteam.org/wiki/HAR
syntaxes: [json]
markers:
  - { GOTO: log, KEY: creator, ISTYPE: map }
  - { GOTO: log, KEY: entries, ISTYPE: list }
examples:
  - |
    {"log": {"version": "1.2", "creator": {"name": "Example", "version": "1"}, "entries": []}}
nearMisses:
  - |
    {"log": {"version": "1", "entries": ["started"]}}
