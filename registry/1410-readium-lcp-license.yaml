id: jrid:1410
name: Readium LCP licence
description: >-
  The rights and encrypted key of an e-book or audiobook under Readium Licensed Content
  Protection. The publication cannot be read without it.
category: heritage
extensions: [lcpl, json]
links:
  spec: https://github.com/ThePalaceProject/circulation/blob/HEAD/packages/palace-opds/src/palace/opds/lcp/license.py
syntaxes: [json]
markers:
  - { GOTO: encryption, KEY: content_key, ISTYPE: map }
  - { GOTO: encryption, KEY: user_key, ISTYPE: map }
examples:
  - |
    {"id": "1", "encryption": {"content_key": {"encrypted_value": "AA=="},
     "user_key": {"text_hint": "PIN"}}}
nearMisses:
  - |
    {"id": "1", "encryption": {"content_key": "AA==", "user_key": "AA=="}}
