id: jrid:1566
name: Firefox Saved Logins
description: >-
  The logins.json of a Firefox or Thunderbird profile. Its names and passwords are encrypted with a
  key that the profile keeps in another file.
category: personal
extensions: [json]
versionAt: version
links:
  spec: https://github.com/unode/firefox_decrypt/blob/fd3869e3f4e656f0dccfd7169d8bd22d982ce3e6/firefox_decrypt.py
syntaxes: [json]
markers:
  - { KEY: nextId, ISTYPE: number }
  - { GOTO: [logins, null], KEY: encryptedUsername, ISTYPE: string }
examples:
  - |
    {"nextId": 2, "logins": [{"id": 1, "encryptedUsername": "AA==", "encryptedPassword": "AA=="}],
     "version": 3}
nearMisses:
  - |
    {"nextId": 2, "logins": [{"id": 1, "username": "reader"}]}
