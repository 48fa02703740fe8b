id: jrid:0002
name: OCFL Inventory (Generic)
markers:
  - { KEY: type, STARTSWITH: "https://ocfl.io/" }
  - { KEY: type, CONTAINS: "spec/#inventory" }
  - { KEY: head, EXISTS: null }
  - { KEY: manifest, EXISTS: null }
