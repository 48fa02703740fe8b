id: jrid:1649
name: CocoaPods Lock File
description: >-
  Podfile.lock, in which CocoaPods records the exact version of each library of an Apple app.
category: software
extensions: [lock]
links:
  spec: https://github.com/anchore/syft/blob/bf82010f3c38508e30dd01ed8053f158513c0c9d/syft/pkg/cataloger/swift/parse_podfile_lock.go
syntaxes: [yaml]
markers:
  - { KEY: PODS, ISTYPE: list }
  - { KEY: DEPENDENCIES, ISTYPE: list }
examples:
  - |
    PODS:
      - Kiln (1.0.0)
    DEPENDENCIES:
      - Kiln
    SPEC CHECKSUMS:
      Kiln: 0f3a
    COCOAPODS: 1.15.2
nearMisses:
  - |
    cluster: pottery
    PODS:
      - name: kiln-0
        node: worker-1
