id: jrid:0071
name: Chrome Bookmarks
description: >-
  The Bookmarks file in a profile of Chrome or of another browser built on Chromium.
category: personal
extensions: [json, bak]
versionAt: version
links:
  spec: https://github.com/chromium/chromium/blob/HEAD/components/bookmarks/browser/bookmark_codec.cc
  wikidata: http://www.wikidata.org/entity/Q105858840
  archive_team: http://fileformats.archiveteam.org/wiki/Chrome_bookmarks
syntaxes: [json]
markers:
  # The checksum is optional, and the version comes after all the bookmarks.
  - { GOTO: [roots, bookmark_bar], KEY: children, ISTYPE: list }
examples:
  - |
    {"roots": {"bookmark_bar": {"children": [], "type": "folder"}}, "version": 1}
nearMisses:
  - |
    {"bookmark_bar": {"show_on_all_tabs": true}, "version": 1}
