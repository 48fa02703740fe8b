id: jrid:JSONL
name: JSONLines (JSONL)
description: A sequence of JSON values, one to a line.
extensions: [jsonl, ndjson]
mime: [application/jsonl]
puid: fmt/2054
links:
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/2054
  wikidata: https://www.wikidata.org/entity/Q111841144
syntaxes: [jsonl]
markers: []
