id: jrid:1500
name: Open Security Controls Assessment Language (OSCAL)
description: >-
  A catalogue or profile of security controls, or a system's security plan or assessment, in one of
  NIST's OSCAL models.
category: security
extensions: [json, yaml]
links:
  spec: https://github.com/defenseunicorns/go-oscal/blob/de5724ed81e9b93d23c72fe0ea50fd5535b29cc1/src/internal/schemas/oscal_complete_schema-1-2-2.json
syntaxes: [json, yaml]
markers:
  - { GOTO: [null, metadata], KEY: oscal-version, ISTYPE: string }
  - { GOTO: [null], KEY: uuid, ISTYPE: string }
examples:
  - |
    {"catalog": {"uuid": "0b1f7a52-3c1e-4f0a-9d55-6a7c1e2b9f10",
      "metadata": {"title": "Strongroom controls", "version": "1", "oscal-version": "1.1.2"}}}
nearMisses:
  - |
    {"tool": {"metadata": {"oscal-version": "1.1.2"}}}
