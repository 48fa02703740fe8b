id: jrid:0037
name: GeoJSON Feature Object
mime: [application/vnd.geo+json]
links:
  wikidata: http://www.wikidata.org/entity/Q5533904
  loc: https://www.loc.gov/preservation/digital/formats/fdd/fdd000382.shtml
  archive_team: http://fileformats.archiveteam.org/wiki/GeoJSON
  rfc: https://datatracker.ietf.org/doc/html/rfc7946
markers:
  - { KEY: type, IS: Feature }
  - { KEY: geometry, EXISTS: null }
  - { KEY: properties, EXISTS: null }
