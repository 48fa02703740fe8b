id: jrid:0042
name: Open Web App Manifest (Firefox Marketplace)
mime: [application/x-web-app-manifest+json]
links:
  archive_team: http://fileformats.archiveteam.org/wiki/Open_Web_App_Manifest
markers:
  - { KEY: name, ISTYPE: string }
  - { KEY: description, ISTYPE: string }
  - { KEY: icons, ISTYPE: map }
  - { GOTO: developer, KEY: name, EXISTS: null }
