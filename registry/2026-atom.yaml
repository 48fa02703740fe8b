id: jrid:2026
name: Atom Syndication Format
description: >-
  A feed of dated entries, or one entry, from a web site, a catalogue or a search service.
category: web
extensions: [atom, xml]
mime: [application/atom+xml]
links:
  spec: https://datatracker.ietf.org/doc/html/rfc4287
markers:
  - ANY:
      - { ROOT: feed }
      - { ROOT: entry }
  - ANY:
      - { NAMESPACE: "http://www.w3.org/2005/Atom" }
      - { NAMESPACE: "http://purl.org/atom/ns#" }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <feed xmlns="http://www.w3.org/2005/Atom">
      <title>Kiln news</title>
      <entry><title>First firing</title></entry>
    </feed>
  - |
    <entry xmlns="http://www.w3.org/2005/Atom"><title>First firing</title></entry>
  - |
    <feed xmlns="http://purl.org/atom/ns#" version="0.3"><title>Kiln news</title></feed>
nearMisses:
  - |
    <feed><product>Clay</product></feed>
