id: jrid:0006
name: RO-Crate (1.1)
markers:
  - { KEY: "@context", IS: ["https://w3id.org/ro/crate/1.1/context", { "@vocab": "http://schema.org/" }] }
