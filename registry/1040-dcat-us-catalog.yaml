id: jrid:1040
name: DCAT-US catalog (data.json)
description: >-
  The data inventory of a public body in the United States, after DCAT-US or its forerunner, the
  Project Open Data metadata schema.
category: government
extensions: [json]
links:
  spec: https://github.com/GSA/ckanext-datajson/blob/HEAD/ckanext/datajson/pod_schema/federal-v1.1/catalog.json
syntaxes: [json]
# It may hold GeoJSON, which a byte signature cannot tell from a GeoJSON file.
supersedes: [jrid:0009, jrid:1001, jrid:1002, jrid:1003, jrid:1004, jrid:1005, jrid:1006, jrid:1039]
markers:
  - ANY:
      - - { KEY: conformsTo, CONTAINS: project-open-data.cio.gov/ }
        - { KEY: dataset, ISTYPE: list }
      # Version 3. A single data set may name the standard too.
      - - { GOTO: conformsTo, KEY: title, STARTSWITH: DCAT-US }
        - ANY:
            - { KEY: dataset, ISTYPE: list }
            - { KEY: datasetSeries, ISTYPE: list }
            - { KEY: service, ISTYPE: list }
      # Version 1.0 is a bare list of data sets.
      - - { INDEX: 0, KEY: accessLevel, ISTYPE: string }
        - { INDEX: 0, KEY: contactPoint, ISTYPE: string }
        - { INDEX: 0, KEY: mbox, ISTYPE: string }
examples:
  - |
    {"@type": "dcat:Catalog", "conformsTo": "https://project-open-data.cio.gov/v1.1/schema",
     "dataset": [{"@type": "dcat:Dataset", "title": "Tides"}]}
  - |
    {"@type": "Catalog", "conformsTo": {"@type": "Standard", "title": "DCAT-US 3.0"},
     "dataset": [{"@type": "Dataset", "title": "Tides"}]}
  - |
    [{"title": "Tides", "contactPoint": "Harbour Office", "mbox": "tides@example.org",
      "accessLevel": "public"}]
nearMisses:
  - |
    {"conformsTo": "https://example.org/schema", "dataset": [{"title": "Tides"}]}
  - |
    {"@type": "Dataset", "title": "Tides", "conformsTo": {"@type": "Standard", "title": "DCAT-US 3.0"}}
