id: jrid:1656
name: MkDocs Configuration
description: >-
  mkdocs.yml, which gives the name, theme and navigation of a documentation site built with
  MkDocs.
category: software
extensions: [yml, yaml]
links:
  spec: https://github.com/SchemaStore/schemastore/blob/3b6446ad8a077bac56f4a4796c0b7fd88927fc8e/src/schemas/json/mkdocs-1.6.json
syntaxes: [yaml]
markers:
  - { KEY: site_name, ISTYPE: string }
  # Other site builders have a name and a theme too.
  - ANY:
      - { KEY: nav, ISTYPE: list }
      - { KEY: pages, ISTYPE: list }
      - { KEY: markdown_extensions, EXISTS: null }
      - { KEY: docs_dir, ISTYPE: string }
      - { KEY: repo_url, ISTYPE: string }
      - { GOTO: theme, KEY: name, IS: material }
      - { KEY: theme, IS: readthedocs }
examples:
  - |
    site_name: Kiln
    nav:
      - Home: index.md
nearMisses:
  - |
    site_name: Kiln
    theme: minima
