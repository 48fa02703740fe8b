id: jrid:1719
name: Zipped Frictionless Data Package
description: >-
  Data files packed with the datapackage.json that describes them.
category: research
extensions: [zip]
links:
  spec: https://github.com/frictionlessdata/datapackage/blob/HEAD/content/docs/standard/data-package.mdx
syntaxes: [json]
container:
  member: datapackage.json
markers:
  - { KEY: resources, ISTYPE: list }
  - { KEY: wacz_version, NOEXIST: null }
examples:
  - |
    {"name": "firings", "resources": [{"name": "log", "path": "log.csv"}]}
nearMisses:
  - |
    {"wacz_version": "1.1.1", "resources": []}
