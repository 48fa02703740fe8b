id: jrid:2014
name: DDI Codebook
description: >-
  The description of a survey or another social science study, with its data files and variables.
category: research
extensions: [xml]
versionAt: { ATTRIBUTE: version }
links:
  spec: https://ddialliance.org/Specification/DDI-Codebook/2.5/
markers:
  - { ROOT: codeBook }
  - ANY:
      - { NAMESPACE: { STARTSWITH: "ddi:codebook:" } }
      - { NAMESPACE: "http://www.icpsr.umich.edu/DDI" }
      - { NAMESPACE: null }
  - ANY:
      - { ELEMENT: docDscr, EXISTS: null }
      - { ELEMENT: stdyDscr, EXISTS: null }
      - { ELEMENT: fileDscr, EXISTS: null }
      - { ELEMENT: dataDscr, EXISTS: null }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <codeBook xmlns="ddi:codebook:2_5" version="2.5">
      <stdyDscr><citation><titlStmt><titl>Potters</titl></titlStmt></citation></stdyDscr>
    </codeBook>
  - |
    <codeBook xmlns="http://www.icpsr.umich.edu/DDI"><docDscr/><fileDscr/></codeBook>
  - |
    <codeBook><dataDscr/></codeBook>
nearMisses:
  - |
    <codeBook><code>7</code></codeBook>
