id: jrid:0015
name: google link file
description: >-
  A pointer to an online Google document that Google Drive's desktop clients leave in a
  synchronised folder. It holds none of the document's content.
category: personal
extensions: [gdoc, gsheet, gslides, gdraw, gmap, gsite, gform]
puid: fmt/1073
links:
  spec: https://github.com/nationalarchives/pronom/blob/HEAD/signatures/fmt/1073.json
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/1073
  wikidata: http://www.wikidata.org/entity/Q105856848
syntaxes: [json]
markers:
  - ANY:
      - - { KEY: url, STARTSWITH: "https://docs.google.com/" }
        - ANY:
            - { KEY: doc_id, ISTYPE: string }
            - { KEY: resource_id, ISTYPE: string }
      # Drive for desktop writes no address.
      - - { KEY: doc_id, ISTYPE: string }
        - { KEY: resource_key, EXISTS: null }
        - { KEY: email, ISTYPE: string }
examples:
  - |
    {"url": "https://docs.google.com/open?id=1abc", "doc_id": "1abc", "email": "a@example.org"}
  - |
    {"doc_id": "1abc", "resource_key": "", "email": "a@example.org"}
nearMisses:
  - |
    {"title": "Minutes", "url": "https://docs.google.com/open?id=1abc"}
