id: jrid:1019
name: Frictionless Data Package descriptor
description: >-
  A datapackage.json file, which lists and describes the files of a data set.
category: research
extensions: [json, yaml]
mime: [application/vnd.datapackage+json]
links:
  spec: https://github.com/frictionlessdata/datapackage/blob/HEAD/content/docs/standard/data-package.mdx
syntaxes: [json, yaml]
markers:
  - { KEY: resources, ISTYPE: list }
  # Many manifests list resources with a name and a path, so something more must show the standard.
  - ANY:
      - { KEY: profile, ENDSWITH: data-package }
      - { KEY: $schema, ENDSWITH: /datapackage.json }
      - { GOTO: [resources, null, schema], KEY: fields, ISTYPE: list }
      - - { GOTO: [resources, null], KEY: path, EXISTS: null }
        - ANY:
            - { GOTO: [resources, null], KEY: format, ISTYPE: string }
            - { GOTO: [resources, null], KEY: mediatype, ISTYPE: string }
            - { GOTO: [resources, null], KEY: profile, ISTYPE: string }
            - { GOTO: [resources, null], KEY: schema, ISTYPE: string }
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
