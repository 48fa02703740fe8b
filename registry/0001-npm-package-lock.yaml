id: jrid:0001
name: JavaScript Package Lock
markers:
  - { KEY: name, EXISTS: null }
  - { KEY: lockfileVersion, EXISTS: null }
  - { KEY: packages, EXISTS: null }
