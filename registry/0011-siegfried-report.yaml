id: jrid:0011
name: Siegfried Identification Report (Generic)
markers:
  - { KEY: siegfried, EXISTS: null }
  - { KEY: scandate, EXISTS: null }
  - { KEY: signature, EXISTS: null }
  - { KEY: identifiers, EXISTS: null }
