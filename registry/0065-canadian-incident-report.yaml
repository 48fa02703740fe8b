id: jrid:0065
name: Canadian Product Incident Report form
description: >-
  A saved copy of Health Canada's online form for reporting an incident with a consumer product.
category: government
extensions: [json]
links:
  spec: https://github.com/ffdev-info/jsonid-integration-files/blob/HEAD/json/canadian-product-safety/canadian-product-indicent-report-form.json
  wikidata: http://www.wikidata.org/entity/Q105857241
syntaxes: [json]
markers:
  - { GOTO: form, KEY: formIdentifier, STARTSWITH: CPS-SPC- }
  - { KEY: report, ISTYPE: map }
  - { KEY: product, ISTYPE: map }
examples:
  - |
    {"form": {"formIdentifier": "CPS-SPC-0007.08"}, "report": {}, "submitter": {}, "product": {}}
nearMisses:
  - |
    {"form": {"formIdentifier": "returns"}, "report": {}, "submitter": {}, "product": {}}
