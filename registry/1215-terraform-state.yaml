id: jrid:1215
name: Terraform State
description: >-
  The record that Terraform or OpenTofu keeps of the infrastructure that it manages.
category: software
extensions: [tfstate, json]
links:
  spec: https://github.com/hashicorp/terraform/blob/883c7221ee2e0bc2fad6912fd4b3cc4b53a598a7/internal/states/statefile/version4.go
syntaxes: [json]
versionAt: version
# Bytes can take the attributes of its resources for a package or a Kubernetes object.
supersedes: [jrid:0025, jrid:1208]
markers:
  - { KEY: version, ISTYPE: number }
  - { KEY: serial, ISTYPE: number }
  - ANY:
      - { KEY: terraform_version, ISTYPE: string }
      - { KEY: lineage, ISTYPE: string }
      # The first version has neither.
      - { GOTO: [modules, 0], KEY: path, HAS: { IS: root } }
examples:
  - |
    {"version": 4, "terraform_version": "1.9.0", "serial": 1, "lineage": "5b1e", "resources": []}
  - |
    {"version": 1, "serial": 2, "modules": [{"path": ["root"], "resources": {}}]}
nearMisses:
  - |
    {"version": 4, "serial": 20417, "model": "kiln"}
