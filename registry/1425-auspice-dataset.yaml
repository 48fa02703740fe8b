id: jrid:1425
name: Nextstrain Auspice data set
description: >-
  An annotated phylogenetic tree with its display settings, in version 2 of the format that Augur
  exports for Auspice.
category: research
extensions: [json]
versionAt: version
links:
  spec: https://github.com/nextstrain/augur/blob/HEAD/augur/data/schema-export-v2.json
syntaxes: [json]
markers:
  - { GOTO: meta, KEY: panels, HAS: { IS: tree } }
  - { KEY: tree, EXISTS: null }
examples:
  - |
    {"version": "v2", "meta": {"updated": "2020-05-01", "panels": ["tree", "map"]},
     "tree": {"name": "root"}}
nearMisses:
  - |
    {"meta": {"panels": ["editor"]}, "tree": {"name": "src"}}
