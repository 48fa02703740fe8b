id: jrid:1561
name: Bitwarden Vault Export
description: >-
  The logins, cards and notes in a Bitwarden password manager. Unless it was encrypted, it holds
  passwords in plain text.
category: personal
extensions: [json]
links:
  spec: https://github.com/bitwarden/clients/blob/08877018752cc1e844bc07651fdbf49272675832/libs/common/src/models/export/cipher.export.ts
syntaxes: [json]
markers:
  - ANY:
      - - { GOTO: [items, 0], KEY: collectionIds, EXISTS: null }
        - { GOTO: [items, 0], KEY: favorite, ISTYPE: bool }
        - { GOTO: [items, 0], KEY: type, ISTYPE: number }
      - { KEY: encKeyValidation_DO_NOT_EDIT, ISTYPE: string }
examples:
  - |
    {"encrypted": false, "folders": [],
     "items": [{"type": 2, "name": "Glazes", "favorite": false, "collectionIds": null}]}
  - |
    {"encrypted": true, "passwordProtected": true, "encKeyValidation_DO_NOT_EDIT": "2.AA==", "data": ""}
nearMisses:
  - |
    {"folders": [], "items": [{"title": "Glazes", "favorite": 0, "category": "note"}]}
