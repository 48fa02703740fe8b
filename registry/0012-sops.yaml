id: jrid:0012
name: sops encrypted secrets file
description: >-
  A document whose values SOPS has encrypted, with the wrapped keys and a checksum in a sops
  section.
category: security
extensions: [json, yaml, yml]
links:
  spec: https://github.com/getsops/sops/blob/HEAD/stores/stores.go
  archive_team: http://fileformats.archiveteam.org/wiki/SOPS
syntaxes: [json, yaml]
supersedes: [jrid:1208]
markers:
  # The lists of keys (kms, pgp, age) are left out when empty. The section comes last.
  - { GOTO: sops, KEY: mac, STARTSWITH: "ENC[", NEAR: end }
  - { GOTO: sops, KEY: lastmodified, EXISTS: null, NEAR: end }
examples:
  - |
    {
      "token": "ENC[AES256_GCM,data:AA==,type:str]",
      "sops": {
        "age": [],
        "lastmodified": "2024-05-01T09:00:00Z",
        "mac": "ENC[AES256_GCM,data:AA==,type:str]",
        "version": "3.9.0"
      }
    }
  - |
    token: ENC[AES256_GCM,data:AA==,type:str]
    sops:
      lastmodified: "2024-05-01T09:00:00Z"
      mac: ENC[AES256_GCM,data:AA==,type:str]
nearMisses:
  - |
    {"sops": {"kms": "alias/kiln", "pgp": ""}}
