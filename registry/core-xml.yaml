id: jrid:XML
name: Extensible Markup Language (XML)
description: Text marked up as one tree of elements, with attributes and namespaces.
extensions: [xml]
mime: [application/xml, text/xml]
puid: fmt/101
links:
  spec: https://www.w3.org/TR/xml/
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/101
  wikidata: https://www.wikidata.org/entity/Q2115
  loc: https://www.loc.gov/preservation/digital/formats/fdd/fdd000075.shtml
  archive_team: http://fileformats.archiveteam.org/wiki/XML
syntaxes: [xml]
markers: []
