id: jrid:1523
name: Beneficial Ownership Data Standard (BODS) Statements
description: >-
  Statements about companies, people and who owns or controls whom, in Open Ownership's standard.
category: government
extensions: [json, jsonl]
versionAt: [0, publicationDetails, bodsVersion]
links:
  spec: https://github.com/openownership/data-standard/blob/d97e79829b3bbdc759bc35c814b002c65ff75e95/schema/statement.json
syntaxes: [json, jsonl]
markers:
  - ANY:
      - - { INDEX: 0, KEY: declarationSubject, ISTYPE: string }
        - { INDEX: 0, KEY: recordDetails, ISTYPE: map }
      # Before version 0.4, which bulk downloads also have one to a line.
      - { INDEX: 0, KEY: statementType, REGEX: "^(entity|person|ownershipOrControl)Statement$" }
      - { KEY: statementType, REGEX: "^(entity|person|ownershipOrControl)Statement$" }
examples:
  - |
    [{"statementId": "1", "declarationSubject": "a", "recordType": "entity", "recordDetails": {}}]
  - |
    [{"statementID": "1", "statementType": "entityStatement", "name": "Example Kilns"}]
  - |
    {"statementID": "1", "statementType": "personStatement"}
    {"statementID": "2", "statementType": "entityStatement"}
nearMisses:
  - |
    [{"statementID": "1", "statementType": "bankStatement"}]
