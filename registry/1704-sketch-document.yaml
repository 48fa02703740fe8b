id: jrid:1704
name: Sketch Document
description: >-
  A design saved by Sketch 43 or later, with a JSON file for each page.
category: creative
extensions: [sketch]
versionAt: version
links:
  spec: https://github.com/sketch-hq/sketch-document/blob/HEAD/packages/file-format/schema/meta.schema.yaml
syntaxes: [json]
container:
  member: meta.json
  requires: document.json
markers:
  - { KEY: app, STARTSWITH: com.bohemiancoding.sketch }
examples:
  - |
    {"pagesAndArtboards": {}, "version": 144, "app": "com.bohemiancoding.sketch3"}
nearMisses:
  - |
    {"app": "org.example.sketchpad", "version": 1}
