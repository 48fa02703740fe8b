id: jrid:1660
name: Lighthouse Report
description: >-
  The results of Lighthouse's audits of a web page's speed, accessibility and other qualities.
category: software
extensions: [json]
links:
  spec: https://github.com/GoogleChrome/lighthouse/blob/2e91947a64f6622f1c6f2ea5f43d65bd9b90418e/types/lhr/lhr.d.ts
syntaxes: [json]
versionAt: lighthouseVersion
markers:
  - { KEY: lighthouseVersion, ISTYPE: string }
  - { KEY: audits, ISTYPE: map }
examples:
  - |
    {"lighthouseVersion": "12.0.0", "requestedUrl": "https://example.org/", "audits": {}}
nearMisses:
  - |
    {"lighthouseVersion": "12.0.0", "score": 0.9}
