id: jrid:1019
name: Frictionless Data Package descriptor
description: >-
  A datapackage.json file, which lists and describes the files of a data set.
extensions: [json, yaml]
links:
  spec: https://github.com/frictionlessdata/datapackage/blob/HEAD/content/docs/standard/data-package.mdx
syntaxes: [json, yaml]
markers:
  - { KEY: resources, ISTYPE: list }
  # Many manifests list resources with a name and a path, so something more must show the standard.
  - ANY:
      - { KEY: profile, ENDSWITH: data-package }
      - { KEY: $schema, ENDSWITH: /datapackage.json }
      - { GOTO: [resources, 0, schema], KEY: fields, ISTYPE: list }
      - - { GOTO: [resources, 0], KEY: path, EXISTS: null }
        - ANY:
            - { GOTO: [resources, 0], KEY: format, ISTYPE: string }
            - { GOTO: [resources, 0], KEY: mediatype, ISTYPE: string }
            - { GOTO: [resources, 0], KEY: profile, ISTYPE: string }
            - { GOTO: [resources, 0], KEY: schema, ISTYPE: string }
examples:
  - |
    {"profile": "tabular-data-package", "resources": [{"name": "tides", "path": "tides.csv"}]}
  - |
    {"$schema": "https://datapackage.org/profiles/2.0/datapackage.json",
     "resources": [{"name": "tides", "path": "tides.csv"}]}
  - |
    {"resources": [{"name": "tides", "data": [], "schema": {"fields": [{"name": "depth"}]}}]}
  - |
    name: tides
    resources:
      - name: tides
        path: tides.csv
        format: csv
nearMisses:
  - |
    {"name": "game", "resources": [{"name": "boat", "path": "boat.png"}]}
