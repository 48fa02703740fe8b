id: jrid:TOML
name: Tom's Obvious, Minimal Language (TOML)
description: Configuration text made of key and value pairs grouped in tables.
extensions: [toml]
mime: [application/toml]
puid: fmt/2065
links:
  wikidata: https://www.wikidata.org/entity/Q28449455
  archive_team: http://fileformats.archiveteam.org/wiki/TOML
syntaxes: [toml]
markers: []
