id: jrid:1538
name: US Hospital Standard Charges File
description: >-
  The prices that a hospital in the United States must publish, in the layout set by the Centers for
  Medicare & Medicaid Services.
category: government
extensions: [json]
versionAt: version
links:
  spec: https://github.com/CMSgov/hospital-price-transparency/blob/24397ffb25248d3df835e76752e98ae90026ce88/documentation/JSON/schemas/V3.0.0_Hospital_price_transparency_schema.json
syntaxes: [json]
markers:
  - { KEY: hospital_name, ISTYPE: string }
  - { KEY: standard_charge_information, ISTYPE: list }
examples:
  - |
    {"hospital_name": "Example Hospital", "version": "3.0.0", "standard_charge_information": []}
nearMisses:
  - |
    {"hospital_name": "Example Hospital", "charges": []}
