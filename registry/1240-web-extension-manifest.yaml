id: jrid:1240
name: Browser Extension Manifest
description: >-
  manifest.json of an extension or theme for Chrome, Firefox and other browsers: its name,
  permissions and scripts.
category: web
extensions: [json]
links:
  spec: https://github.com/SchemaStore/schemastore/blob/3b6446ad8a077bac56f4a4796c0b7fd88927fc8e/src/schemas/json/webextension.json
syntaxes: [json]
versionAt: manifest_version
supersedes: [jrid:0025, jrid:0042, jrid:1216]
markers:
  - ANY:
      - { KEY: manifest_version, IS: 2 }
      - { KEY: manifest_version, IS: 3 }
      # Manifests before version 2 state none.
      - { KEY: background_page, EXISTS: null }
      - { KEY: browser_action, EXISTS: null }
      - { KEY: page_action, EXISTS: null }
      - { KEY: content_scripts, EXISTS: null }
      - { KEY: options_page, EXISTS: null }
      - { KEY: chrome_url_overrides, EXISTS: null }
  - { KEY: name, ISTYPE: string }
  - { KEY: version, ISTYPE: string }
examples:
  - |
    {"manifest_version": 3, "name": "Kiln Timer", "version": "1.0"}
  - |
    {"name": "Kiln Timer", "version": "1.0", "background_page": "timer.html"}
nearMisses:
  - |
    {"manifest_version": "0.2", "name": "kiln", "version": "1.0.0"}
