id: jrid:1224
name: Helm Chart Lock File
description: >-
  Chart.lock, formerly requirements.lock, with the exact version of each chart that a Helm chart
  depends on.
category: software
extensions: [lock]
links:
  spec: https://github.com/helm/helm/blob/e9b85e4de16ad45805843fb121748018cf89094b/pkg/chart/v2/dependency.go
syntaxes: [yaml]
markers:
  - { KEY: dependencies, ISTYPE: list }
  - { KEY: digest, STARTSWITH: "sha256:" }
  - { KEY: generated, EXISTS: null }
examples:
  - |
    dependencies:
      - name: glaze
        repository: https://example.org/charts
        version: 1.2.0
    digest: sha256:0f3a
    generated: "2024-05-01T10:00:00Z"
nearMisses:
  - |
    dependencies: [glaze]
    generated: true
