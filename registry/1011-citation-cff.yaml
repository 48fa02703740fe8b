id: jrid:1011
name: Citation File Format (CFF)
description: >-
  A CITATION.cff file, which says how to cite a piece of software or a data set.
category: heritage
extensions: [cff]
versionAt: cff-version
links:
  spec: https://github.com/citation-file-format/citation-file-format/blob/HEAD/schema-guide.md
  wikidata: http://www.wikidata.org/entity/Q108218387
syntaxes: [yaml]
markers:
  - { KEY: cff-version, EXISTS: null }
  - ANY:
      - { KEY: message, EXISTS: null }
      - { KEY: authors, EXISTS: null }
examples:
  - |
    cff-version: 1.2.0
    message: Please cite this software.
    title: Tide Tables
    authors:
      - name: Example Institute
nearMisses:
  - |
    title: Tide Tables
    message: Please cite this software.
    authors:
      - name: Example Institute
