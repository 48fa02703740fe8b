id: jrid:0053
name: SNIA Self-contained Information Retention Format (SIRF)
description: >-
  The catalogue of a container in SNIA's Self-contained Information Retention Format, which lists
  the preserved objects.
category: heritage
extensions: [json]
versionAt: [containerInformation, containerSpecification, containerSpecificationVersion]
links:
  spec: https://github.com/ffdev-info/jsonid-integration-files/blob/HEAD/json/storage-networking-indistry-association/sirf-catalog-json.json
  wikidata: http://www.wikidata.org/entity/Q29905354
  loc: https://www.loc.gov/preservation/digital/formats/fdd/fdd000584.shtml
syntaxes: [json]
markers:
  - { GOTO: containerInformation, KEY: containerSpecification, ISTYPE: map }
  - { KEY: objectsSet, EXISTS: null }
examples:
  - |
    {
      "catalogId": "catalog.json",
      "containerInformation": {
        "containerSpecification": {"containerSpecificationVersion": "1.0"}
      },
      "objectsSet": {"objectInformation": []}
    }
nearMisses:
  - |
    {"catalogId": "1", "containerInformation": {"image": "kiln"}, "objectsSet": []}
