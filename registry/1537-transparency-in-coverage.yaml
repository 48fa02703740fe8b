id: jrid:1537
name: US Transparency in Coverage File
description: >-
  The negotiated rates or allowed amounts that a health insurer in the United States must publish,
  or its index of such files.
category: government
extensions: [json]
versionAt: version
links:
  spec: https://github.com/CMSgov/price-transparency-guide/blob/ee99c1376b871dd4305838cf42f73d6864549516/schemas/in-network-rates/in-network-rates.json
syntaxes: [json]
markers:
  - { KEY: reporting_entity_name, ISTYPE: string }
  - { KEY: reporting_entity_type, ISTYPE: string }
  - ANY:
      - { KEY: in_network, ISTYPE: list }
      - { KEY: provider_references, ISTYPE: list }
      - { KEY: out_of_network, ISTYPE: list }
      - { KEY: reporting_structure, ISTYPE: list }
examples:
  - |
    {"reporting_entity_name": "Example Health", "reporting_entity_type": "issuer", "in_network": []}
nearMisses:
  - |
    {"reporting_entity_name": "Example Bank", "reporting_entity_type": "bank", "transactions": []}
