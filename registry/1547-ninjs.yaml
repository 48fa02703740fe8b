id: jrid:1547
name: IPTC News in JSON (ninjs)
description: >-
  A news story, picture or recording with its metadata, as news agencies deliver it.
category: web
extensions: [json]
links:
  spec: https://github.com/iptc/newsinjson/blob/3ace39707a725d6674279c3151e2f5323dc81074/specification/ninjs-schema_1.4.json
syntaxes: [json]
# Its places may be GeoJSON, which a byte signature cannot tell from a GeoJSON file.
supersedes: [jrid:1001, jrid:1005]
markers:
  - { KEY: uri, ISTYPE: string }
  - ANY:
      - { KEY: versioncreated, ISTYPE: string }
      - { KEY: versionCreated, ISTYPE: string }
  - ANY:
      - { KEY: headline, EXISTS: null }
      - { KEY: headlines, EXISTS: null }
      - { KEY: byline, EXISTS: null }
      - { KEY: bodies, EXISTS: null }
      - { KEY: renditions, EXISTS: null }
      - { KEY: pubstatus, EXISTS: null }
      - { KEY: pubStatus, EXISTS: null }
examples:
  - |
    {"uri": "urn:example:1", "versioncreated": "2024-05-01T09:00:00Z", "headline": "Kiln reopens"}
  - |
    {"uri": "urn:example:1", "versionCreated": "2024-05-01T09:00:00Z", "headlines": []}
nearMisses:
  - |
    {"uri": "urn:example:1", "versionCreated": "2024-05-01T09:00:00Z", "name": "kiln"}
