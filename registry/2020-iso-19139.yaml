id: jrid:2020
name: ISO 19139 Geographic Metadata
description: >-
  The description of a geographic data set or service under ISO 19115, as spatial catalogues hold
  it.
category: geospatial
extensions: [xml, iso19139]
mime: [text/iso19139+xml]
links:
  spec: https://schemas.opengis.net/iso/19139/
markers:
  - ANY:
      - { ROOT: MD_Metadata }
      - { ROOT: MI_Metadata }
  - ANY:
      - { NAMESPACE: { STARTSWITH: "http://www.isotc211.org/2005/gm" } }
      - { NAMESPACE: { STARTSWITH: "http://standards.iso.org/iso/19115/-2/gmi/" } }
  # ISO 19115-3 has the same roots and may declare these namespaces, but has none of these children.
  - ANY:
      - { ELEMENT: fileIdentifier, EXISTS: null }
      - { ELEMENT: dateStamp, EXISTS: null }
      - { ELEMENT: language, EXISTS: null }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <gmd:MD_Metadata xmlns:gmd="http://www.isotc211.org/2005/gmd" xmlns:gml="http://www.opengis.net/gml">
      <gmd:fileIdentifier/>
    </gmd:MD_Metadata>
  - |
    <MI_Metadata xmlns="http://www.isotc211.org/2005/gmi">
      <dateStamp xmlns="http://www.isotc211.org/2005/gmd"/>
    </MI_Metadata>
  - |
    <MI_Metadata xmlns="http://standards.iso.org/iso/19115/-2/gmi/1.0">
      <language xmlns="http://www.isotc211.org/2005/gmd"/>
    </MI_Metadata>
nearMisses:
  - |
    <MD_Metadata xmlns="http://standards.iso.org/iso/19115/-3/mdb/2.0"><dateInfo/></MD_Metadata>
