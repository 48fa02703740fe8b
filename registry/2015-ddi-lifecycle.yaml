id: jrid:2015
name: DDI Lifecycle
description: >-
  Metadata that follows social science data from the design of a study to its archiving.
category: research
extensions: [xml]
versionAt: { NAMESPACE: null }
links:
  spec: https://ddialliance.org/Specification/DDI-Lifecycle/3.3/
markers:
  - ANY:
      - { ROOT: DDIInstance }
      - { ROOT: FragmentInstance }
  - { NAMESPACE: { STARTSWITH: "ddi:instance:" } }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <DDIInstance xmlns="ddi:instance:3_2" xmlns:r="ddi:reusable:3_2">
      <r:Agency>org.example</r:Agency>
    </DDIInstance>
  - |
    <FragmentInstance xmlns="ddi:instance:3_3"><Fragment/></FragmentInstance>
nearMisses:
  - |
    <delivery>
      <DDIInstance xmlns="ddi:instance:3_2"/>
    </delivery>
