id: jrid:0038
name: GeoJSON Feature Collection Object
mime: [application/vnd.geo+json]
links:
  loc: https://www.loc.gov/preservation/digital/formats/fdd/fdd000382.shtml
  archive_team: http://fileformats.archiveteam.org/wiki/GeoJSON
  rfc: https://datatracker.ietf.org/doc/html/rfc7946
markers:
  - { KEY: type, IS: FeatureCollection }
  - { KEY: features, EXISTS: null }
