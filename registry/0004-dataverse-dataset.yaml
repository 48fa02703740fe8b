id: jrid:0004
name: dataverse dataset file
markers:
  - { KEY: datasetVersion, EXISTS: null }
  - { KEY: publicationDate, EXISTS: null }
  - { KEY: publisher, EXISTS: null }
  - { KEY: identifier, EXISTS: null }
