id: jrid:1245
name: Kustomization
description: >-
  kustomization.yaml, which tells Kustomize which Kubernetes manifests to gather and how to change
  them.
category: software
extensions: [yaml, yml]
links:
  spec: https://github.com/SchemaStore/schemastore/blob/3b6446ad8a077bac56f4a4796c0b7fd88927fc8e/src/schemas/json/kustomization.json
syntaxes: [yaml]
supersedes: [jrid:1208]
markers:
  - ANY:
      - { KEY: apiVersion, STARTSWITH: kustomize.config.k8s.io/ }
      # The header is optional.
      - - { KEY: apiVersion, NOEXIST: null }
        - ANY:
            - { KEY: kind, IS: Kustomization }
            - { KEY: resources, HAS: { REGEX: "[.]ya?ml$|^[.][.]/" } }
            - { KEY: patchesStrategicMerge, ISTYPE: list }
            - { KEY: configMapGenerator, ISTYPE: list }
            - { KEY: helmCharts, ISTYPE: list }
examples:
  - |
    apiVersion: kustomize.config.k8s.io/v1beta1
    kind: Kustomization
    resources: [base]
  - |
    resources:
      - deployment.yaml
nearMisses:
  - |
    apiVersion: kustomize.toolkit.fluxcd.io/v1
    kind: Kustomization
    metadata:
      name: kiln
