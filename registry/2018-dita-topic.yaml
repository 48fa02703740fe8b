id: jrid:2018
name: DITA Topic
description: >-
  One unit of technical documentation in the Darwin Information Typing Architecture, such as a
  concept, a task or a reference.
category: creative
extensions: [dita, xml]
mime: [application/dita+xml]
links:
  spec: https://docs.oasis-open.org/dita/dita/v1.3/dita-v1.3-part0-overview.html
markers:
  - ANY:
      - { ROOT: topic }
      - { ROOT: concept }
      - { ROOT: task }
      - { ROOT: reference }
      - { ROOT: glossentry }
      - { ROOT: troubleshooting }
      - { ROOT: dita }
  - ANY:
      - { DOCTYPE: { CONTAINS: " DITA " } }
      - - ANY:
            - { ELEMENT: conbody, EXISTS: null }
            - { ELEMENT: taskbody, EXISTS: null }
            - { ELEMENT: refbody, EXISTS: null }
            - { ELEMENT: glossterm, EXISTS: null }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <!DOCTYPE topic PUBLIC "-//OASIS//DTD DITA Topic//EN" "topic.dtd">
    <topic id="kilns"><title>Kilns</title></topic>
  - |
    <concept id="c"><title>Glaze</title><conbody/></concept>
  - |
    <task id="t"><title>Firing</title><taskbody/></task>
  - |
    <reference id="r"><title>Cones</title><refbody/></reference>
  - |
    <glossentry id="g"><glossterm>Bisque</glossterm></glossentry>
  - |
    <!DOCTYPE troubleshooting PUBLIC "-//OASIS//DTD DITA Troubleshooting//EN" "troubleshooting.dtd">
    <troubleshooting id="t"><title>Cracks</title></troubleshooting>
  - |
    <!DOCTYPE dita PUBLIC "-//OASIS//DTD DITA Composite//EN" "ditabase.dtd">
    <dita><topic id="t"/></dita>
nearMisses:
  - |
    <task id="t"><title>Fire the kiln</title><due>Monday</due></task>
