id: jrid:1244
name: Terraform Plan (JSON)
description: >-
  The changes that Terraform or OpenTofu would make to infrastructure, as printed by "show -json".
category: software
extensions: [json]
links:
  spec: https://github.com/hashicorp/terraform/blob/883c7221ee2e0bc2fad6912fd4b3cc4b53a598a7/internal/command/jsonplan/plan.go
syntaxes: [json]
versionAt: format_version
# Bytes can take the attributes of its resources for a package or a Kubernetes object.
supersedes: [jrid:0025, jrid:1208]
markers:
  - { KEY: format_version, ISTYPE: string }
  - ANY:
      - { KEY: planned_values, EXISTS: null }
      - { KEY: resource_changes, EXISTS: null }
examples:
  - |
    {"format_version": "1.2", "terraform_version": "1.9.0", "planned_values": {"root_module": {}}}
nearMisses:
  - |
    {"format_version": "1.0", "terraform_version": "1.9.0", "values": {"root_module": {}}}
