id: jrid:2004
name: EAD (Encoded Archival Description) 1.0 and 2002
description: >-
  An archival finding aid in one of the first two versions of EAD. Those that follow the DTD have no
  namespace.
category: heritage
extensions: [xml]
links:
  spec: https://www.loc.gov/ead/
markers:
  - { ROOT: ead }
  - ANY:
      - { NAMESPACE: "urn:isbn:1-931666-22-9" }
      - { ELEMENT: eadheader, EXISTS: null }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <ead xmlns="urn:isbn:1-931666-22-9">
      <eadheader><eadid>pottery-1</eadid></eadheader>
      <archdesc level="fonds"/>
    </ead>
  - |
    <!DOCTYPE ead SYSTEM "ead.dtd">
    <ead><eadheader><eadid>pottery-1</eadid></eadheader></ead>
nearMisses:
  - |
    <ead xmlns="http://ead3.archivists.org/schema/"><control><recordid>1</recordid></control></ead>
