id: jrid:1241
name: Container Image Manifest (OCI or Docker)
description: >-
  The digests of the configuration and layers that make up one container image.
category: software
extensions: [json]
links:
  spec: https://github.com/opencontainers/image-spec/blob/13cff54902ec9ad6320cbc487a685b66fcd67171/manifest.md
syntaxes: [json]
mime: [application/vnd.oci.image.manifest.v1+json]
markers:
  - { KEY: schemaVersion, IS: 2 }
  - { GOTO: config, KEY: digest, ISTYPE: string }
  - { KEY: layers, ISTYPE: list }
examples:
  - |
    {
      "schemaVersion": 2,
      "config": {"mediaType": "application/vnd.oci.image.config.v1+json", "digest": "sha256:0f3a", "size": 7},
      "layers": []
    }
nearMisses:
  - |
    {"schemaVersion": 2, "config": {"zoom": 4}, "layers": []}
