id: jrid:0054
name: Firefox Bookmarks Backup File
description: >-
  The tree of bookmarks that Firefox's Library window saves as a backup.
category: personal
extensions: [json]
links:
  spec: https://github.com/mozilla/gecko-dev/blob/HEAD/toolkit/components/places/BookmarkJSONUtils.sys.mjs
  wikidata: http://www.wikidata.org/entity/Q105857338
  archive_team: http://fileformats.archiveteam.org/wiki/Firefox_bookmarks
syntaxes: [json]
markers:
  - { KEY: root, IS: placesRoot }
  - { KEY: type, IS: text/x-moz-place-container }
examples:
  - |
    {
      "title": "",
      "id": 1,
      "type": "text/x-moz-place-container",
      "root": "placesRoot",
      "children": []
    }
nearMisses:
  - |
    {"title": "Kilns", "id": 9, "type": "text/x-moz-place-container", "children": []}
