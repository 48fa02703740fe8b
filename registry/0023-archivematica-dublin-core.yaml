id: jrid:0023
name: dublin core metadata (archivematica)
description: >-
  The metadata.json of an Archivematica transfer, which gives Dublin Core fields for each file or
  folder.
category: heritage
extensions: [json]
links:
  spec: https://github.com/artefactual/archivematica-docs/blob/HEAD/user-manual/transfer/import-metadata.rst
syntaxes: [json]
markers:
  - ANY:
      - { INDEX: 0, KEY: filename, ISTYPE: string }
      - { INDEX: 0, KEY: parts, ISTYPE: string }
  # Every field is optional.
  - ANY:
      - { INDEX: 0, KEY: dc.title, EXISTS: null }
      - { INDEX: 0, KEY: dc.identifier, EXISTS: null }
      - { INDEX: 0, KEY: dc.creator, EXISTS: null }
      - { INDEX: 0, KEY: dc.description, EXISTS: null }
      - { INDEX: 0, KEY: dc.date, EXISTS: null }
      - { INDEX: 0, KEY: dc.type, EXISTS: null }
examples:
  - |
    [{"filename": "objects/kiln.tif", "dc.title": "Kiln"}]
  - |
    [{"parts": "objects/logs", "dc.identifier": "K-1"}]
nearMisses:
  - |
    [{"handle": "1/2", "dc.title": "Kiln", "dc.type": "Image"}]
