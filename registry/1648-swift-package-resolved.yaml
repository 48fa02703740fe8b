id: jrid:1648
name: Swift Package Lock File
description: >-
  Package.resolved, in which the Swift package manager records the exact revision of each
  dependency.
category: software
extensions: [resolved]
links:
  spec: https://github.com/anchore/syft/blob/bf82010f3c38508e30dd01ed8053f158513c0c9d/syft/pkg/cataloger/swift/parse_package_resolved.go
syntaxes: [json]
versionAt: version
markers:
  - ANY:
      - - { GOTO: [pins, 0], KEY: identity, ISTYPE: string }
        - { GOTO: [pins, 0], KEY: state, ISTYPE: map }
      # Version 1.
      - { GOTO: [object, pins, 0], KEY: repositoryURL, ISTYPE: string }
examples:
  - |
    {"pins": [{"identity": "kiln", "kind": "remoteSourceControl", "state": {"revision": "0f3a"}}],
     "version": 2}
  - |
    {"object": {"pins": [{"package": "Kiln", "repositoryURL": "https://example.org/kiln.git"}]},
     "version": 1}
nearMisses:
  - |
    {"pins": [{"name": "GPIO4", "state": "high"}], "version": 2}
