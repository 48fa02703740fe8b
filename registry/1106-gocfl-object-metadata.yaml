id: jrid:1106
name: gocfl Object Metadata
description: >-
  What gocfl extractmeta writes for an OCFL object, or for each object of a storage root, often as
  meta.json: its versions, and each file's names, checksums and technical metadata. The obfuscated
  form has the same keys.
category: heritage
extensions: [json]
links:
  spec: https://github.com/ocfl-archive/gocfl/blob/main/pkg/ocfl/object/metadata.go
syntaxes: [json]
markers:
  # Head is left out because early releases do not write it.
  - ANY:
      - - { KEY: ID, ISTYPE: string }
        - { KEY: DigestAlgorithm, ISTYPE: string }
        - { KEY: Versions, ISTYPE: map }
        - { KEY: Files, ISTYPE: map }
      # For a storage root, each object lies under its id.
      - - { GOTO: [Objects, null], KEY: ID, ISTYPE: string }
        - { GOTO: [Objects, null], KEY: DigestAlgorithm, ISTYPE: string }
        - { GOTO: [Objects, null], KEY: Versions, ISTYPE: map }
        - { GOTO: [Objects, null], KEY: Files, ISTYPE: map }
examples:
  - |
    {
      "ID": "id:maps",
      "DigestAlgorithm": "sha512",
      "Head": "v1",
      "Versions": {"v1": {"Created": "2024-05-01T09:00:00Z", "Message": "Ingest", "Name": "", "Address": ""}},
      "Files": {"00ff": {"Checksums": {}, "InternalName": ["v1/content/a.tif"], "VersionName": {"v1": ["a.tif"]}, "Extension": {}}},
      "Extension": {}
    }
  - |
    {"Objects": {"id:maps": {"ID": "id:maps", "DigestAlgorithm": "sha512", "Versions": {}, "Files": {}}}}
nearMisses:
  - |
    {"Objects": {"crate": {"ID": "crate", "Files": {}}}}
  - |
    {"ID": "id:maps", "DigestAlgorithm": "sha512", "Versions": ["v1"], "Files": ["a.tif"]}
