id: jrid:JSON
name: JavaScript Object Notation (JSON)
description: Text that holds one value built from objects, arrays, strings, numbers, booleans and null.
extensions: [json]
mime: [application/json]
puid: fmt/817
links:
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/817
  wikidata: https://www.wikidata.org/entity/Q2063
  loc: https://www.loc.gov/preservation/digital/formats/fdd/fdd000381.shtml
  archive_team: http://fileformats.archiveteam.org/wiki/JSON
  rfc: https://datatracker.ietf.org/doc/html/rfc8259
syntaxes: [json]
markers: []
