id: jrid:1638
name: Xcode Asset Catalog Contents
description: >-
  Contents.json, which describes one image set, colour, icon or folder in the asset catalog of an
  Apple app.
category: software
extensions: [json]
links:
  spec: https://developer.apple.com/library/content/documentation/Xcode/Reference/xcode_ref-Asset_Catalog_Format/Contents.html
syntaxes: [json]
versionAt: [info, version]
markers:
  - { GOTO: info, KEY: author, IS: xcode }
  - { GOTO: info, KEY: version, ISTYPE: number }
examples:
  - |
    {"images": [{"idiom": "universal", "filename": "kiln.png"}], "info": {"author": "xcode",
     "version": 1}}
nearMisses:
  - |
    {"info": {"author": "A. Potter", "version": 1}}
