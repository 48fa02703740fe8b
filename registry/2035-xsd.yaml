id: jrid:2035
name: XML Schema Definition
description: >-
  The elements, attributes and types that the documents of an XML format may have, in the language
  of the W3C.
category: software
extensions: [xsd]
mime: [application/xml]
puid: x-fmt/280
links:
  spec: https://www.w3.org/TR/xmlschema11-1/
  pronom: http://www.nationalarchives.gov.uk/PRONOM/x-fmt/280
markers:
  - { ROOT: schema }
  - ANY:
      - { NAMESPACE: "http://www.w3.org/2001/XMLSchema" }
      - { NAMESPACE: "http://www.w3.org/2000/10/XMLSchema" }
      - { NAMESPACE: "http://www.w3.org/1999/XMLSchema" }
  # Schematron has the same root, and often quotes this namespace.
  - ANY:
      - - ANY:
            - { ELEMENT: element, EXISTS: null }
            - { ELEMENT: complexType, EXISTS: null }
            - { ELEMENT: simpleType, EXISTS: null }
            - { ELEMENT: attributeGroup, EXISTS: null }
            - { ELEMENT: redefine, EXISTS: null }
      - - ANY:
            - { ATTRIBUTE: targetNamespace, EXISTS: null }
            - { ATTRIBUTE: elementFormDefault, EXISTS: null }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
      <xs:element name="kiln" type="xs:string"/>
    </xs:schema>
  - |
    <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:example:kiln">
      <include schemaLocation="cones.xsd"/>
    </schema>
  - |
    <schema xmlns="http://www.w3.org/2000/10/XMLSchema"><simpleType name="cone"/></schema>
nearMisses:
  - |
    <schema xmlns="http://purl.oclc.org/dsdl/schematron">
      <ns prefix="xs" uri="http://www.w3.org/2001/XMLSchema"/>
      <pattern/>
    </schema>
