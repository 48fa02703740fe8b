id: jrid:1426
name: MolSSI QCSchema
description: >-
  A molecule, or the input or result of a quantum chemistry calculation, in the schema of the
  Molecular Sciences Software Institute.
category: research
extensions: [json]
versionAt: schema_version
links:
  spec: https://github.com/MolSSI/QCSchema/blob/HEAD/qcschema/dev/dev_schema.py
syntaxes: [json]
layout: strict
markers:
  - ANY:
      - { KEY: schema_name, STARTSWITH: qcschema }
      - { KEY: schema_name, STARTSWITH: qc_schema }
examples:
  - |
    {"schema_name": "qcschema_molecule", "schema_version": 2, "symbols": ["He"],
     "geometry": [0, 0, 0]}
  - |
    {"schema_name": "qc_schema_input", "schema_version": 1, "driver": "energy"}
nearMisses:
  - |
    {"schema_name": "public", "schema_version": 1}
