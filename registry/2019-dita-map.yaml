id: jrid:2019
name: DITA Map
description: >-
  The list that arranges DITA topics into a publication, or the subjects that classify them.
category: creative
extensions: [ditamap, xml]
mime: [application/dita+xml]
links:
  spec: https://docs.oasis-open.org/dita/dita/v1.3/dita-v1.3-part0-overview.html
markers:
  - ANY:
      - { ROOT: map }
      - { ROOT: bookmap }
      - { ROOT: subjectScheme }
  - ANY:
      - { DOCTYPE: { CONTAINS: " DITA " } }
      - - ANY:
            - { ELEMENT: topicref, EXISTS: null }
            - { ELEMENT: booktitle, EXISTS: null }
            - { ELEMENT: subjectdef, EXISTS: null }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <!DOCTYPE map PUBLIC "-//OASIS//DTD DITA Map//EN" "map.dtd">
    <map><topicref href="kilns.dita"/></map>
  - |
    <bookmap><booktitle/></bookmap>
  - |
    <subjectScheme><subjectdef keys="clay"/></subjectScheme>
nearMisses:
  - |
    <map version="1.0.1"><node TEXT="Kilns"/></map>
