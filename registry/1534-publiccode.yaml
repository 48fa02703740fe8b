id: jrid:1534
name: publiccode.yml
description: >-
  The description of a piece of public-sector software, from which governments build their software
  catalogues.
category: government
extensions: [yml, yaml]
versionAt: publiccodeYmlVersion
links:
  spec: https://github.com/italia/publiccode-parser-go/blob/2a1f25a36e0f2ab2d71efb67db8b66ff00573fbe/v0.go
syntaxes: [yaml]
markers:
  - { KEY: publiccodeYmlVersion, EXISTS: null }
examples:
  - |
    publiccodeYmlVersion: "0.4"
    name: Kiln Register
    url: https://example.org/kiln.git
nearMisses:
  - |
    name: Kiln Register
    url: https://example.org/kiln.git
    softwareVersion: "0.4"
