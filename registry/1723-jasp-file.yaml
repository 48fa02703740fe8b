id: jrid:1723
name: JASP File
description: >-
  A data set with its analyses and their results, as recent releases of the statistics program
  JASP save it.
category: research
extensions: [jasp]
versionAt: jaspArchiveVersion
links:
  spec: https://github.com/jasp-stats/jaspTools/blob/HEAD/README.md
syntaxes: [json]
container:
  member: manifest.json
markers:
  - { KEY: jaspArchiveVersion, EXISTS: null }
examples:
  - |
    {"jaspArchiveVersion": "5", "jaspVersion": "0.95.0"}
nearMisses:
  - |
    {"archiveVersion": "5"}
