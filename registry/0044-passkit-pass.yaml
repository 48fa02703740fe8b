id: jrid:0044
name: Apple PassKit (PKPass) pass.json
mime: [application/vnd.apple.pkpass]
links:
  archive_team: http://fileformats.archiveteam.org/wiki/PKPass
markers:
  - { KEY: passTypeIdentifier, EXISTS: null }
  - { KEY: formatVersion, ISTYPE: integer }
  - { KEY: serialNumber, EXISTS: null }
  - { KEY: teamIdentifier, EXISTS: null }
  - { KEY: organizationName, EXISTS: null }
  - { KEY: description, EXISTS: null }
