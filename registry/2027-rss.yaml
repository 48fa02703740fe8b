id: jrid:2027
name: RSS (Really Simple Syndication)
description: >-
  A news or podcast feed in RSS 0.91 to 2.0.
category: web
extensions: [rss, xml]
mime: [application/rss+xml]
versionAt: { ATTRIBUTE: version }
links:
  spec: https://www.rssboard.org/rss-specification
markers:
  - { ROOT: rss }
  - { ELEMENT: channel, EXISTS: null }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom">
      <channel><title>Kiln news</title><item><title>First firing</title></item></channel>
    </rss>
nearMisses:
  - |
    <rss><url>https://example.org/feed</url></rss>
