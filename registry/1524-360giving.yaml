id: jrid:1524
name: 360Giving Grants Data
description: >-
  The grants that a funder has made, with their amounts and recipients, in the British 360Giving
  standard.
category: government
extensions: [json]
links:
  spec: https://github.com/OpenDataServices/cove/blob/aa4abb6e7c19b48bd92dc579359c5164211d163a/cove_360/fixtures/fundingproviders-grants_fixed_2_grants.json
syntaxes: [json]
markers:
  - { GOTO: [grants, 0], KEY: fundingOrganization, ISTYPE: list }
  - { GOTO: [grants, 0], KEY: recipientOrganization, ISTYPE: list }
examples:
  - |
    {"grants": [{"id": "360G-example-1", "amountAwarded": 500,
      "fundingOrganization": [{"name": "Example Trust"}], "recipientOrganization": [{"name": "Pottery"}]}]}
nearMisses:
  - |
    {"grants": [{"id": "1", "amount": 500, "funder": "Example Trust"}]}
