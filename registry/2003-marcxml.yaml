id: jrid:2003
name: MARCXML
description: >-
  A MARC 21 catalogue record, or a collection of them, as XML. Library systems export it, with or
  without its namespace.
category: heritage
extensions: [xml, marcxml, mrcx]
mime: [application/marcxml+xml]
links:
  spec: https://www.loc.gov/standards/marcxml/
markers:
  - ANY:
      - { ROOT: record }
      - { ROOT: collection }
  - ANY:
      - { NAMESPACE: "http://www.loc.gov/MARC21/slim" }
      - - { NAMESPACE: null }
        - ANY:
            - { ELEMENT: datafield, EXISTS: null }
            - { GOTO: record, ELEMENT: datafield, EXISTS: null }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <collection xmlns="http://www.loc.gov/MARC21/slim">
      <record><leader>00000nam a2200000 a 4500</leader></record>
    </collection>
  - |
    <record>
      <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Kilns</subfield></datafield>
    </record>
  - |
    <collection><record><datafield tag="245" ind1="0" ind2="0"/></record></collection>
nearMisses:
  - |
    <collection><record><title>Kilns</title></record></collection>
