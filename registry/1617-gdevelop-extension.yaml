id: jrid:1617
name: GDevelop Extension
description: >-
  Functions, behaviours and objects that are built from events and shared between GDevelop games.
category: creative
extensions: [json]
links:
  spec: https://github.com/GDevelopApp/GDevelop-extensions/blob/4909fdd5b67631f2f34588e993d1143b2be65d8c/scripts/types.d.ts
syntaxes: [json]
markers:
  - { KEY: extensionNamespace, ISTYPE: string }
  - { KEY: eventsFunctions, ISTYPE: list }
examples:
  - |
    {"extensionNamespace": "", "name": "Kiln", "eventsFunctions": [], "eventsBasedBehaviors": []}
nearMisses:
  - |
    {"extensionNamespace": "", "name": "Kiln", "eventsFunctionsCount": 2}
