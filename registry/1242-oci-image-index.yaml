id: jrid:1242
name: Container Image Index (OCI or Docker)
description: >-
  A list of container image manifests, often one for each platform. It is the index.json of an
  image saved to disk.
category: software
extensions: [json]
links:
  spec: https://github.com/opencontainers/image-spec/blob/13cff54902ec9ad6320cbc487a685b66fcd67171/image-index.md
syntaxes: [json]
mime: [application/vnd.oci.image.index.v1+json]
markers:
  - { KEY: schemaVersion, IS: 2 }
  - { GOTO: [manifests, 0], KEY: digest, ISTYPE: string }
examples:
  - |
    {
      "schemaVersion": 2,
      "manifests": [{"mediaType": "application/vnd.oci.image.manifest.v1+json", "digest": "sha256:0f3a", "size": 7}]
    }
nearMisses:
  - |
    {"schemaVersion": 2, "manifests": ["deployment.yaml"]}
