id: jrid:0003
name: gocfl config file
markers:
  - { KEY: extensionName, EXISTS: null }
