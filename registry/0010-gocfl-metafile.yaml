id: jrid:0010
name: gocfl metafile metadata
markers:
  - { KEY: signature, EXISTS: null }
  - { KEY: organisation_id, EXISTS: null }
  - { KEY: organisation, EXISTS: null }
  - { KEY: title, EXISTS: null }
  - { KEY: user, EXISTS: null }
  - { KEY: address, EXISTS: null }
  - { KEY: created, EXISTS: null }
  - { KEY: last_changed, EXISTS: null }
