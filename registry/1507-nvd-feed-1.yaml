id: jrid:1507
name: NVD Vulnerability Feed 1
description: >-
  Vulnerabilities with their scores and affected products, as the first JSON feeds of the United
  States' National Vulnerability Database listed them.
category: security
extensions: [json]
links:
  spec: https://github.com/VivaceJamiel/JSONParser/blob/fe37cb5673ca8d2919332eec3fa5a60d28f33b78/recent.json
syntaxes: [json]
# It holds CVE records, which a byte signature cannot tell from a file of one.
supersedes: [jrid:1506]
markers:
  - { KEY: CVE_data_type, IS: CVE }
  - { KEY: CVE_Items, ISTYPE: list }
examples:
  - |
    {"CVE_data_type": "CVE", "CVE_data_format": "MITRE", "CVE_data_version": "4.0", "CVE_Items": []}
nearMisses:
  - |
    {"data_type": "CVE", "CVE_data_meta": {"ID": "CVE-1900-0001"}}
