id: jrid:1713
name: Browser Extension Package
description: >-
  An extension for Firefox, Chrome or another browser, as it is uploaded to a store or installed.
category: software
extensions: [xpi, zip]
versionAt: manifest_version
links:
  spec: https://github.com/mozilla/addons-linter/blob/HEAD/src/schema/imported/manifest.json
syntaxes: [json]
container:
  member: manifest.json
markers:
  - { KEY: manifest_version, ISTYPE: integer }
  - { KEY: name, ISTYPE: string }
  - { KEY: version, ISTYPE: string }
examples:
  - |
    {"manifest_version": 3, "name": "Kiln Timer", "version": "1.0"}
nearMisses:
  - |
    {"name": "Kiln Timer", "start_url": "/", "version": "1.0"}
