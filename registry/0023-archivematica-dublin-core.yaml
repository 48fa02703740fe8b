id: jrid:0023
name: dublin core metadata (archivematica)
markers:
  - { INDEX: 0, KEY: dc.title, EXISTS: null }
  - { INDEX: 0, KEY: dc.type, EXISTS: null }
