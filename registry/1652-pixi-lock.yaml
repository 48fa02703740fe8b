id: jrid:1652
name: Pixi Lock File
description: >-
  pixi.lock, in which Pixi records the exact conda and Python packages of each environment on each
  platform.
category: software
extensions: [lock]
links:
  spec: https://github.com/prefix-dev/pixi/blob/03786d06a9054f0947c189a31541d6b6f755c626/docs/workspace/lockfile.md
syntaxes: [yaml]
versionAt: version
markers:
  - { KEY: version, ISTYPE: integer }
  - { GOTO: [environments, null], KEY: channels, ISTYPE: list }
  - { KEY: packages, ISTYPE: list }
examples:
  - |
    version: 6
    environments:
      default:
        channels: [{ url: "https://example.org/channel/" }]
    packages: []
nearMisses:
  - |
    version: 1
    environments:
      default:
        channels: [stable]
