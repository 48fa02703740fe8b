id: jrid:1023
name: JSON Feed
description: >-
  A web feed of posts or podcast episodes, the JSON counterpart of RSS and Atom.
category: web
extensions: [json]
mime: [application/feed+json]
links:
  spec: https://github.com/manton/JSONFeed/blob/HEAD/pages/version/1.1.markdown
syntaxes: [json]
layout: strict
markers:
  - ANY:
      - { KEY: version, CONTAINS: jsonfeed.org/version/ }
      # Some feeds give a bare version number, or put the version after the items.
      - - { KEY: home_page_url, ISTYPE: string }
        - { KEY: feed_url, ISTYPE: string }
        - { KEY: items, ISTYPE: list }
examples:
  - |
    {"version": "https://jsonfeed.org/version/1.1", "title": "Harbour News", "items": []}
  - |
    {"version": "1.1", "title": "Harbour News", "home_page_url": "https://example.org/",
     "feed_url": "https://example.org/feed.json", "items": []}
nearMisses:
  - |
    {"version": "1.1", "title": "Harbour News", "items": []}
