id: jrid:1409
name: OPDS 2 catalogue feed
description: >-
  A page of a catalogue of e-books and audiobooks in the Open Publication Distribution System, as
  libraries and their suppliers exchange it.
category: heritage
extensions: [json]
mime: [application/opds+json]
links:
  spec: https://github.com/ThePalaceProject/circulation/blob/HEAD/packages/palace-opds/src/palace/opds/opds2.py
syntaxes: [json]
supersedes: [jrid:0009, jrid:1407]
markers:
  - { GOTO: metadata, KEY: title, ISTYPE: string }
  - { GOTO: [links, null], KEY: type, STARTSWITH: application/opds+json }
  - ANY:
      - { KEY: publications, ISTYPE: list }
      - { KEY: navigation, ISTYPE: list }
      - { KEY: groups, ISTYPE: list }
examples:
  - |
    {"metadata": {"title": "New"}, "links": [{"href": "/", "type": "application/opds+json"}],
     "publications": []}
  - |
    {"metadata": {"title": "All"}, "links": [{"href": "/", "type": "application/opds+json"}],
     "navigation": []}
  - |
    {"metadata": {"title": "All"}, "links": [{"href": "/", "type": "application/opds+json"}],
     "groups": []}
nearMisses:
  - |
    {"metadata": {"title": "Site"}, "links": [{"href": "/", "type": "text/html"}],
     "navigation": []}
