id: jrid:1104
name: WACZ Data Package
description: >-
  The datapackage.json of a WACZ web archive, which lists the package's files with their sizes and
  checksums.
category: heritage
extensions: [json]
versionAt: wacz_version
links:
  spec: https://github.com/webrecorder/specs/blob/main/wacz/1.1.1/index.md
syntaxes: [json]
supersedes: [jrid:1019]
markers:
  - { KEY: resources, ISTYPE: list }
  - ANY:
      # From WACZ 1.2 the profile replaces the version.
      - { KEY: profile, IS: wacz }
      # Writers put the version before or after the list of files.
      - { KEY: wacz_version, ISTYPE: string, NEAR: either }
examples:
  - |
    {
      "profile": "data-package",
      "resources": [{"name": "site.warc", "path": "archive/site.warc", "hash": "sha256:00ff", "bytes": 9}],
      "wacz_version": "1.1.1"
    }
  - |
    {"profile": "wacz", "resources": [{"name": "site.warc", "path": "archive/site.warc"}]}
nearMisses:
  - |
    {"profile": "data-package", "resources": [{"name": "rain", "path": "rain.csv"}]}
