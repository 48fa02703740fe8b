id: jrid:1720
name: Web Archive Collection Zipped (WACZ)
description: >-
  WARC files packed with their index and a list of pages, for replay in a browser.
category: heritage
extensions: [wacz]
versionAt: wacz_version
puid: fmt/1840
links:
  spec: https://specs.webrecorder.net/wacz/1.1.1/
syntaxes: [json]
container:
  member: datapackage.json
markers:
  - { KEY: wacz_version, ISTYPE: string }
examples:
  - |
    {"profile": "data-package", "wacz_version": "1.1.1", "resources": []}
nearMisses:
  - |
    {"profile": "data-package", "resources": []}
