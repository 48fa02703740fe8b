id: jrid:2007
name: ALTO (Analyzed Layout and Text Object)
description: >-
  The text that OCR found on a scanned page, with the place of every block, line and word.
category: heritage
extensions: [xml, alto]
versionAt: { NAMESPACE: null }
links:
  spec: https://www.loc.gov/standards/alto/
markers:
  - { ROOT: alto }
  - ANY:
      - { NAMESPACE: { STARTSWITH: "http://www.loc.gov/standards/alto/" } }
      - { NAMESPACE: "http://schema.ccs-gmbh.com/ALTO" }
      - { NAMESPACE: null }
      - { NAMESPACE: "http://bibnum.bnf.fr/ns/alto_prod" }
  - ANY:
      - { ELEMENT: Description, EXISTS: null }
      - { ELEMENT: Styles, EXISTS: null }
      - { ELEMENT: Layout, EXISTS: null }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <alto xmlns="http://www.loc.gov/standards/alto/ns-v4#">
      <Layout><Page ID="p1" PHYSICAL_IMG_NR="1"/></Layout>
    </alto>
  - |
    <alto xmlns="http://schema.ccs-gmbh.com/ALTO"><Styles/><Layout/></alto>
  - |
    <alto><Description><MeasurementUnit>pixel</MeasurementUnit></Description></alto>
  - |
    <alto xmlns="http://bibnum.bnf.fr/ns/alto_prod"><Layout/></alto>
nearMisses:
  - |
    <alto><singer>Ames</singer></alto>
