id: jrid:1223
name: Helm Chart Metadata
description: >-
  Chart.yaml, which names a Helm chart and gives its version and the charts that it depends on.
category: software
extensions: [yaml]
links:
  spec: https://github.com/helm/helm/blob/e9b85e4de16ad45805843fb121748018cf89094b/pkg/chart/v2/metadata.go
syntaxes: [yaml]
versionAt: apiVersion
markers:
  - { KEY: apiVersion, REGEX: "^v[123]$" }
  - { KEY: name, ISTYPE: string }
  - { KEY: version, EXISTS: null }
  # Kubernetes objects have a kind, and Helm's plugins a runtime.
  - { KEY: kind, NOEXIST: null }
  - { KEY: runtime, NOEXIST: null }
examples:
  - |
    apiVersion: v2
    name: kiln
    version: 0.1.0
nearMisses:
  - |
    apiVersion: v1
    kind: Config
    name: kiln
    version: 1
