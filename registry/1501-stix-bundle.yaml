id: jrid:1501
name: STIX 2 Bundle
description: >-
  A collection of threat intelligence objects, such as indicators, malware and campaigns, in OASIS's
  Structured Threat Information Expression.
category: security
extensions: [json]
links:
  spec: https://github.com/oasis-open/cti-stix2-json-schemas/blob/3bf9e69dc18dbbe995676c5dde027ead76e2b6fa/schemas/common/bundle.json
syntaxes: [json]
markers:
  # Some writers put the id after the objects.
  - { KEY: id, STARTSWITH: bundle--, NEAR: either }
  - { KEY: objects, ISTYPE: list }
examples:
  - |
    {"type": "bundle", "id": "bundle--0b1f7a52-3c1e-4f0a-9d55-6a7c1e2b9f10", "objects": []}
nearMisses:
  - |
    {"type": "bundle", "id": "bundle-7", "objects": []}
