id: jrid:0004
name: dataverse dataset file
description: >-
  A dataset's metadata in the native JSON of the Dataverse repository software, as exported or as
  prepared for deposit.
category: research
extensions: [json]
links:
  spec: https://github.com/IQSS/dataverse/blob/HEAD/src/main/java/edu/harvard/iq/dataverse/util/json/JsonPrinter.java
syntaxes: [json]
markers:
  - ANY:
      - { GOTO: datasetVersion, KEY: metadataBlocks, ISTYPE: map }
      - { GOTO: latestVersion, KEY: metadataBlocks, ISTYPE: map }
examples:
  - |
    {
      "identifier": "FK2/KILN",
      "publisher": "Example Dataverse",
      "publicationDate": "2024-05-01",
      "datasetVersion": {"metadataBlocks": {"citation": {"fields": []}}}
    }
  - |
    {"id": 7, "latestVersion": {"metadataBlocks": {"citation": {"fields": []}}}}
nearMisses:
  - |
    {
      "identifier": "kiln",
      "publisher": "Example",
      "publicationDate": "2024",
      "datasetVersion": "2"
    }
