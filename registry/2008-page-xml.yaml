id: jrid:2008
name: PAGE XML (Page Analysis and Ground-truth Elements)
description: >-
  The regions, lines and text of a scanned page, as OCR and handwriting recognition tools exchange
  them.
category: heritage
extensions: [xml]
mime: [application/vnd.prima.page+xml]
versionAt: { NAMESPACE: null }
links:
  spec: https://github.com/PRImA-Research-Lab/PAGE-XML
markers:
  - { ROOT: PcGts, NAMESPACE: { CONTAINS: "schema.primaresearch.org/PAGE/gts/pagecontent/" } }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
      <Page imageFilename="1.tif" imageWidth="800" imageHeight="1200"/>
    </PcGts>
nearMisses:
  - |
    <schema xmlns="http://www.w3.org/2001/XMLSchema"
      targetNamespace="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
      <element name="PcGts"/>
    </schema>
