id: jrid:1647
name: Nix Flake Lock File
description: >-
  flake.lock, in which Nix records the exact revision and hash of each input of a flake.
category: software
extensions: [lock]
links:
  spec: https://github.com/NixOS/nix/blob/183bfc5861b764c1cbdfee6c4736e087c4c00578/src/libflake/lockfile.cc
syntaxes: [json]
versionAt: version
markers:
  - { GOTO: [nodes, null, locked], KEY: narHash, ISTYPE: string }
  - { KEY: root, ISTYPE: string, NEAR: end }
examples:
  - |
    {"nodes": {"kiln": {"locked": {"narHash": "sha256-0f3a"}},
     "root": {"inputs": {"kiln": "kiln"}}}, "root": "root", "version": 7}
nearMisses:
  - |
    {"locked": {"narHash": "sha256-0f3a"}, "path": "/nix/store/kiln"}
