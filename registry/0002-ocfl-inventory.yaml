id: jrid:0002
name: OCFL Inventory (Generic)
description: >-
  The inventory.json of an object in the Oxford Common File Layout, which lists its versions and
  the digests of its files.
category: heritage
extensions: [json]
links:
  spec: https://github.com/OCFL/spec/blob/HEAD/1.1/spec/index.md
syntaxes: [json]
markers:
  - ANY:
      - - { KEY: type, STARTSWITH: "https://ocfl.io/", ENDSWITH: "/spec/#inventory" }
        - { KEY: head, ISTYPE: string }
      # Writers that sort keys put the type after the manifest, out of a signature's reach.
      - - { KEY: digestAlgorithm, STARTSWITH: sha }
        - { KEY: head, STARTSWITH: v }
        - { KEY: id, ISTYPE: string }
        - { KEY: manifest, ISTYPE: map }
examples:
  - |
    {
      "id": "urn:example:kiln",
      "type": "https://ocfl.io/1.1/spec/#inventory",
      "digestAlgorithm": "sha512",
      "head": "v1",
      "manifest": {},
      "versions": {"v1": {"created": "2024-05-01T09:00:00Z", "state": {}}}
    }
nearMisses:
  - |
    {"id": "kiln", "type": "inventory", "head": "v1", "manifest": {}}
