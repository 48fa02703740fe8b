id: jrid:0005
name: RO-Crate (Generic)
markers:
  - { KEY: "@context", STARTSWITH: "https://w3id.org/ro/crate/" }
  - { KEY: "@context", ENDSWITH: "/context" }
