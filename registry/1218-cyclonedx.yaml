id: jrid:1218
name: CycloneDX Bill of Materials
description: >-
  An inventory of the components, services and vulnerabilities of a product, in OWASP's CycloneDX
  format.
category: security
extensions: [json]
links:
  spec: https://github.com/CycloneDX/specification/blob/e02a34ae42a48239f54e04f75280b9000b29f1fb/schema/bom-1.6.schema.json
syntaxes: [json]
mime: [application/vnd.cyclonedx+json]
versionAt: specVersion
markers:
  # The Python library writes it after the components.
  - { KEY: bomFormat, IS: CycloneDX, NEAR: either }
examples:
  - |
    {"bomFormat": "CycloneDX", "specVersion": "1.6", "version": 1, "components": []}
nearMisses:
  - |
    {"bomFormat": "csv", "specVersion": "1.6"}
