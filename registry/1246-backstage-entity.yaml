id: jrid:1246
name: Backstage Catalog Entity
description: >-
  catalog-info.yaml, which describes a component, API, team or other entity in a Backstage
  software catalogue.
category: software
extensions: [yaml, yml, json]
links:
  spec: https://github.com/SchemaStore/schemastore/blob/3b6446ad8a077bac56f4a4796c0b7fd88927fc8e/src/schemas/json/catalog-info.json
syntaxes: [json, yaml]
layout: strict
# It borrows the envelope of a Kubernetes object.
supersedes: [jrid:1208]
markers:
  - { KEY: apiVersion, REGEX: "^(scaffolder[.])?backstage[.]io/v" }
  - { KEY: kind, ISTYPE: string }
examples:
  - |
    apiVersion: backstage.io/v1alpha1
    kind: Component
    metadata:
      name: kiln
  - |
    {"apiVersion": "backstage.io/v1alpha1", "kind": "System", "metadata": {"name": "kiln"}}
nearMisses:
  - |
    {"apiVersion": "v1", "kind": "Service", "metadata": {"name": "backstage"}}
