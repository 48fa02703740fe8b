id: jrid:1413
name: PROV-JSON
description: >-
  A record of provenance in the W3C PROV data model: the things, activities and agents behind a
  result.
category: heritage
extensions: [json]
links:
  spec: https://github.com/trungdong/prov/blob/HEAD/src/prov/serializers/provjson.py
syntaxes: [json]
layout: strict
markers:
  - { KEY: prefix, ISTYPE: map }
  # "activity" and "agent" are left out, because settings files have them beside a "prefix" too.
  - ANY:
      - { KEY: entity, ISTYPE: map }
      - { KEY: wasGeneratedBy, ISTYPE: map }
      - { KEY: wasAssociatedWith, ISTYPE: map }
      - { KEY: wasDerivedFrom, ISTYPE: map }
      - { KEY: wasAttributedTo, ISTYPE: map }
      - { KEY: wasStartedBy, ISTYPE: map }
      - { KEY: wasEndedBy, ISTYPE: map }
examples:
  - |
    {"prefix": {"ex": "https://example.org/"}, "entity": {"ex:chart": {}}}
  - |
    {"prefix": {"ex": "https://example.org/"},
     "wasGeneratedBy": {"_:1": {"prov:entity": "ex:chart"}}}
nearMisses:
  - |
    {"prefix": {"default": "!"}, "activity": {"type": "PLAYING"}}
