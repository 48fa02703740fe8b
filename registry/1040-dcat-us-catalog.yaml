id: jrid:1040
name: DCAT-US catalog (data.json)
description: >-
  The data inventory of a public body in the United States, after the Project Open Data metadata
  schema.
category: government
extensions: [json]
links:
  spec: https://github.com/GSA/ckanext-datajson/blob/HEAD/ckanext/datajson/pod_schema/federal-v1.1/catalog.json
syntaxes: [json]
# It may hold GeoJSON, which a byte signature cannot tell from a GeoJSON file.
supersedes: [jrid:0009, jrid:1001, jrid:1002, jrid:1003, jrid:1004, jrid:1005, jrid:1006, jrid:1039]
markers:
  - { KEY: conformsTo, CONTAINS: project-open-data.cio.gov/ }
  - { KEY: dataset, ISTYPE: list }
examples:
  - |
    {"@type": "dcat:Catalog", "conformsTo": "https://project-open-data.cio.gov/v1.1/schema",
     "dataset": [{"@type": "dcat:Dataset", "title": "Tides"}]}
nearMisses:
  - |
    {"conformsTo": "https://example.org/schema", "dataset": [{"title": "Tides"}]}
