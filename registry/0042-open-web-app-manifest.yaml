id: jrid:0042
name: Open Web App Manifest (Firefox Marketplace)
description: >-
  The manifest.webapp of an app for Firefox OS or the Firefox Marketplace. It is older than the
  W3C web app manifest, and differs from it.
category: web
extensions: [webapp]
mime: [application/x-web-app-manifest+json]
links:
  spec: https://developer.mozilla.org/en-US/Apps/Build/Manifest
  wikidata: http://www.wikidata.org/entity/Q29167502
  archive_team: http://fileformats.archiveteam.org/wiki/Open_Web_App_Manifest
syntaxes: [json]
markers:
  - { KEY: name, ISTYPE: string }
  - { KEY: description, ISTYPE: string }
  - ANY:
      - { KEY: launch_path, ISTYPE: string }
      # Browser extensions have icons and a developer too, but seldom give absolute paths.
      - - { GOTO: icons, KEY: "128", STARTSWITH: / }
        - { GOTO: developer, KEY: name, ISTYPE: string }
        - { KEY: manifest_version, NOEXIST: null }
examples:
  - |
    {"name": "Kiln", "description": "Logs firings", "launch_path": "/index.html"}
  - |
    {
      "name": "Kiln",
      "description": "Logs firings",
      "icons": {"128": "/kiln.png"},
      "developer": {"name": "Example"}
    }
nearMisses:
  - |
    {
      "manifest_version": 2,
      "name": "Kiln",
      "description": "Logs firings",
      "icons": {"128": "kiln.png"},
      "developer": {"name": "Example"}
    }
