id: jrid:2028
name: RDF/XML
description: >-
  A graph of linked data statements, such as a vocabulary or an ontology, in the XML syntax of RDF.
category: web
extensions: [rdf, owl, xml]
mime: [application/rdf+xml]
puid: fmt/875
links:
  spec: https://www.w3.org/TR/rdf-syntax-grammar/
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/875
markers:
  - { ROOT: RDF, NAMESPACE: "http://www.w3.org/1999/02/22-rdf-syntax-ns#" }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
      <rdf:Description rdf:about="https://example.org/kiln"/>
    </rdf:RDF>
nearMisses:
  - |
    <x:xmpmeta xmlns:x="adobe:ns:meta/">
      <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"/>
    </x:xmpmeta>
