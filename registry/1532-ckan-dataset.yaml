id: jrid:1532
name: CKAN Dataset Metadata
description: >-
  The description of a dataset and its files in a CKAN data portal, alone or as the portal's API
  returns it.
category: government
extensions: [json, jsonl]
links:
  spec: https://github.com/ckan/ckan/blob/4d32986a28dffad08fd5a62c8a8b1968c63c0205/doc/api.rst
syntaxes: [json, jsonl]
# Its extent may be GeoJSON, which a byte signature cannot tell from a GeoJSON file.
supersedes: [jrid:1001, jrid:1005, jrid:1006]
markers:
  - ANY:
      - - { KEY: metadata_modified, ISTYPE: string }
        - { KEY: isopen, ISTYPE: bool }
      - - { GOTO: result, KEY: metadata_modified, ISTYPE: string }
        - { GOTO: result, KEY: isopen, ISTYPE: bool }
      - - { GOTO: [result, results, 0], KEY: metadata_modified, ISTYPE: string }
        - { GOTO: [result, results, 0], KEY: isopen, ISTYPE: bool }
examples:
  - |
    {"name": "tides", "isopen": true, "metadata_modified": "2024-05-01T09:00:00", "resources": []}
  - |
    {"success": true, "result": {"isopen": true, "metadata_modified": "2024-05-01T09:00:00"}}
  - |
    {"success": true,
     "result": {"results": [{"isopen": true, "metadata_modified": "2024-05-01T09:00:00"}]}}
nearMisses:
  - |
    {"success": true, "result": ["tides", "rainfall"]}
