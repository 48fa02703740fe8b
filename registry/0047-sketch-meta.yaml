id: jrid:0047
name: Sketch project file meta.json (Generic)
description: >-
  The meta.json inside a Sketch design document, which lists its pages and the version of Sketch
  that saved it.
category: creative
extensions: [json]
versionAt: version
links:
  spec: https://github.com/sketch-hq/sketch-document/blob/HEAD/packages/file-format/schema/meta.schema.yaml
  archive_team: http://fileformats.archiveteam.org/wiki/Sketch
syntaxes: [json]
markers:
  - { KEY: pagesAndArtboards, ISTYPE: map }
  - { KEY: appVersion, ISTYPE: string }
examples:
  - |
    {"commit": "0a1b", "pagesAndArtboards": {}, "version": 123, "appVersion": "63.1", "build": 1}
nearMisses:
  - |
    {"commit": "0a1b", "appVersion": "63.1", "build": 1, "created": {}}
