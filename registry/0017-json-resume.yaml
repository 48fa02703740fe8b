id: jrid:0017
name: Open Resume Document
markers:
  - { KEY: basics, EXISTS: null }
  - { KEY: work, EXISTS: null }
  - { KEY: education, EXISTS: null }
