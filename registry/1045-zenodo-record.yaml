id: jrid:1045
name: Zenodo record
description: >-
  A published record or a deposition, as the Zenodo REST API returns it.
category: research
extensions: [json]
links:
  spec: https://github.com/zenodo/developers.zenodo.org/blob/HEAD/source/includes/resources/deposit/_representation.md
syntaxes: [json, jsonl]
layout: strict
supersedes: [jrid:1044]
markers:
  - { KEY: conceptrecid, ISTYPE: string }
  - { KEY: metadata, ISTYPE: map }
examples:
  - |
    {"id": 2, "conceptrecid": "1",
     "metadata": {"title": "Tide Tables", "access_right": "open", "creators": [{"name": "Harbour Group"}]}}
nearMisses:
  - |
    {"id": 2, "recid": "2", "metadata": {"title": "Tide Tables"}}
