id: jrid:2029
name: RSS (RDF Site Summary)
description: >-
  A news feed in RSS 0.90 or 1.0, the versions that are RDF.
category: web
extensions: [rdf, rss, xml]
mime: [application/rss+xml]
links:
  spec: https://web.resource.org/rss/1.0/spec
markers:
  - { ROOT: RDF, NAMESPACE: "http://www.w3.org/1999/02/22-rdf-syntax-ns#" }
  - ANY:
      - { ELEMENT: channel, NAMESPACE: "http://purl.org/rss/1.0/", EXISTS: null }
      - { ELEMENT: channel, NAMESPACE: "http://my.netscape.com/rdf/simple/0.9/", EXISTS: null }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/">
      <channel rdf:about="https://example.org/"><title>Kiln news</title></channel>
    </rdf:RDF>
  - |
    <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
      <channel xmlns="http://my.netscape.com/rdf/simple/0.9/"/>
    </rdf:RDF>
nearMisses:
  - |
    <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description/></rdf:RDF>
