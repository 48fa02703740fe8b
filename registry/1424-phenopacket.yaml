id: jrid:1424
name: GA4GH Phenopacket
description: >-
  The clinical features and genetic findings of a patient, family or cohort, in the Phenopacket
  Schema.
category: research
extensions: [json, yaml, yml]
versionAt: [metaData, phenopacketSchemaVersion]
links:
  spec: https://github.com/phenopackets/phenopacket-tools/blob/HEAD/phenopacket-tools-validator-jsonschema/src/main/resources/org/phenopackets/phenopackettools/validator/jsonschema/v2/phenopacket-schema.json
syntaxes: [json, yaml]
markers:
  - { GOTO: metaData, KEY: phenopacketSchemaVersion, EXISTS: null, NEAR: end }
examples:
  - |
    {"id": "case-1", "phenotypicFeatures": [], "metaData": {"phenopacketSchemaVersion": "2.0"}}
nearMisses:
  - |
    {"id": "case-1", "subject": {"id": "1"}, "metaData": {"createdBy": "clinic"}}
