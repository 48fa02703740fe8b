id: jrid:1225
name: Helm Repository Index
description: >-
  index.yaml, the catalogue of the charts and versions that a Helm repository offers.
category: software
extensions: [yaml]
links:
  spec: https://github.com/helm/helm/blob/e9b85e4de16ad45805843fb121748018cf89094b/pkg/repo/v1/index.go
syntaxes: [yaml]
markers:
  - { KEY: apiVersion, IS: v1 }
  - { KEY: entries, ISTYPE: map }
  - { KEY: kind, NOEXIST: null }
examples:
  - |
    apiVersion: v1
    entries:
      kiln:
        - name: kiln
          version: 0.1.0
          urls: [https://example.org/charts/kiln-0.1.0.tgz]
    generated: "2024-05-01T10:00:00Z"
nearMisses:
  - |
    apiVersion: v1
    entries: [kiln]
