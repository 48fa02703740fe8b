id: jrid:YAML
name: YAML (YAML another markup language / YAML ain't markup language)
description: Text that lays out maps, lists and scalars by indentation.
extensions: [yaml, yml]
mime: [application/yaml]
puid: fmt/818
links:
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/818
  wikidata: https://www.wikidata.org/entity/Q281876
  loc: https://www.loc.gov/preservation/digital/formats/fdd/fdd000645.shtml
  archive_team: http://fileformats.archiveteam.org/wiki/YAML
syntaxes: [yaml]
markers: []
