id: jrid:2005
name: EAD3 (Encoded Archival Description)
description: >-
  An archival finding aid in the third version of EAD, which opens with a control section.
category: heritage
extensions: [xml]
version: "3"
links:
  spec: https://github.com/SAA-SDT/EAD3
supersedes: [jrid:2004]
markers:
  - { ROOT: ead }
  - ANY:
      - { NAMESPACE: { STARTSWITH: "http://ead3.archivists.org/schema/" } }
      - { GOTO: control, ELEMENT: recordid, EXISTS: null }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <ead xmlns="http://ead3.archivists.org/schema/">
      <control><recordid>pottery-1</recordid></control>
      <archdesc level="fonds"/>
    </ead>
  - |
    <ead><control><recordid>pottery-1</recordid></control></ead>
nearMisses:
  - |
    <ead xmlns="urn:isbn:1-931666-22-9"><eadheader><eadid>1</eadid></eadheader></ead>
