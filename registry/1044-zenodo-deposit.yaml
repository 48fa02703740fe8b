id: jrid:1044
name: Zenodo deposit metadata
description: >-
  The metadata to publish with an upload to Zenodo, most often the .zenodo.json file of a software
  repository.
category: research
extensions: [json]
links:
  spec: https://github.com/zenodo/developers.zenodo.org/blob/HEAD/source/includes/resources/deposit/_representation.md
syntaxes: [json]
layout: strict
markers:
  # Zenodo fills in whatever the file leaves out, so no one key is always there.
  - { GOTO: [creators, 0], KEY: name, ISTYPE: string }
  - ANY:
      - { KEY: upload_type, ISTYPE: string }
      - { KEY: access_right, ISTYPE: string }
      - { GOTO: [creators, null], KEY: orcid, ISTYPE: string }
      - { GOTO: [creators, null], KEY: affiliation, ISTYPE: string }
examples:
  - |
    {"title": "Tide Tables", "upload_type": "software", "creators": [{"name": "Harbour Group"}]}
  - |
    {"creators": [{"name": "Harbour Group", "affiliation": "Example Institute"}]}
nearMisses:
  - |
    {"title": "Tide Tables", "creators": [{"name": "Harbour Group"}]}
