id: jrid:1208
name: Kubernetes Manifest
description: >-
  An object of the Kubernetes API, built in or custom, or a list of such objects.
category: software
extensions: [yaml, yml, json]
links:
  spec: https://github.com/kubernetes/apimachinery/blob/eed236ceee2c19c2753a3d93ac0631dc20750454/pkg/apis/meta/v1/types.go
syntaxes: [json, yaml]
layout: strict
# It may hold a JSON Schema, which in a minified file looks like the root.
supersedes: [jrid:0007]
markers:
  # Only these built-in API groups have no dot in their name.
  - KEY: apiVersion
    REGEX: "^(v1|(apps|autoscaling|batch|extensions|policy|[a-z0-9-]+[.][a-z0-9.-]+)/v[0-9][a-z0-9]*)$"
  - { KEY: kind, ISTYPE: string }
  - ANY:
      - { KEY: metadata, ISTYPE: map }
      - [{ KEY: kind, ENDSWITH: List }, { KEY: items, ISTYPE: list }]
examples:
  - |
    {"apiVersion": "v1", "kind": "Namespace", "metadata": {"name": "kiln"}}
  - |
    apiVersion: apps/v1
    kind: Deployment
    metadata:
      name: kiln
  - |
    {"apiVersion": "v1", "kind": "List", "items": []}
nearMisses:
  - |
    apiVersion: kiln/v1
    kind: Firing
    metadata:
      name: bisque
  - |
    {"apiVersion": "2021-04-01", "kind": "StorageV2", "metadata": {}}
