id: jrid:0025
name: JavaScript Package file
markers:
  - { KEY: name, EXISTS: null }
  - { KEY: version, EXISTS: null }
  - { KEY: scripts, EXISTS: null }
  - { KEY: devDependencies, EXISTS: null }
  - { KEY: dependencies, EXISTS: null }
