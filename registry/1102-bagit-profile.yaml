id: jrid:1102
name: BagIt Profile
description: >-
  The rules that a BagIt bag must meet for a given archive: its tags, manifests and serialisation.
category: heritage
extensions: [json]
versionAt: [BagIt-Profile-Info, BagIt-Profile-Version]
links:
  spec: https://github.com/bagit-profiles/bagit-profiles/blob/master/index.html
syntaxes: [json]
markers:
  - { GOTO: BagIt-Profile-Info, KEY: BagIt-Profile-Identifier, ISTYPE: string }
examples:
  - |
    {
      "BagIt-Profile-Info": {
        "BagIt-Profile-Identifier": "https://example.org/profiles/maps.json",
        "BagIt-Profile-Version": "1.3.0",
        "Source-Organization": "Example Archive",
        "External-Description": "Scanned maps",
        "Version": "2"
      },
      "Accept-BagIt-Version": ["1.0"]
    }
nearMisses:
  - |
    {"Bag-Info": {"BagIt-Profile-Identifier": "https://example.org/profiles/maps.json"}}
